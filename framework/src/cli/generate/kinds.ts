import type { Name } from './name.ts';
import type { Registration } from './register.ts';
import { dynamicModuleFiles } from './templates/dynamic-module.ts';
import { controllerFile, moduleFile, serviceFile } from './templates/plain.ts';
import { resourceFiles } from './templates/resource.ts';

export interface Kind {
  about: string;
  /** Names the file and the class that are registered: `orders.service.ts` and `OrdersService`. */
  suffix: 'module' | 'service' | 'controller';
  /** The code of each file, by what comes between the name and `.ts`. */
  files(name: Name): Record<string, string>;
  registration(name: Name): Registration;
}

const importModule = ({ pascal }: Name): Registration => ({ list: 'imports', className: `${pascal}Module` });

export const KINDS = {
  module: {
    about: 'An empty module',
    suffix: 'module',
    files: (name) => ({ module: moduleFile(name) }),
    registration: importModule,
  },
  service: {
    about: 'An injectable class',
    suffix: 'service',
    files: (name) => ({ service: serviceFile(name) }),
    registration: ({ pascal }) => ({ list: 'providers', className: `${pascal}Service` }),
  },
  controller: {
    about: 'A controller with one route',
    suffix: 'controller',
    files: (name) => ({ controller: controllerFile(name) }),
    registration: ({ pascal }) => ({ list: 'controllers', className: `${pascal}Controller` }),
  },
  resource: {
    about: 'A module, a controller and a service that list, read, add, change and remove',
    suffix: 'module',
    files: resourceFiles,
    registration: importModule,
  },
  'dynamic-module': {
    about: 'A module with register() and registerAsync(), and a service that gets the options',
    suffix: 'module',
    files: dynamicModuleFiles,
    registration: (name) => ({ ...importModule(name), expression: `${name.pascal}Module.register({})` }),
  },
} satisfies Record<string, Kind>;
