import type { Name } from '../name.ts';

export function dynamicModuleFiles({ pascal, kebab, constant }: Name): Record<string, string> {
  return {
    module: `import { Module } from 'tenon';
import { ${pascal}ModuleBase } from './${kebab}.options.js';
import { ${pascal}Service } from './${kebab}.service.js';

@Module({
  providers: [${pascal}Service],
  exports: [${pascal}Service],
})
export class ${pascal}Module extends ${pascal}ModuleBase {}
`,

    options: `import { ConfigurableModuleBuilder } from 'tenon';

export interface ${pascal}Options {
  label?: string;
}

// Apart from the module, so that the service can import the token without a cycle.
export const {
  ConfigurableModuleClass: ${pascal}ModuleBase,
  MODULE_OPTIONS_TOKEN: ${constant}_OPTIONS,
} = new ConfigurableModuleBuilder<${pascal}Options>().build();
`,

    service: `import { Inject, Injectable } from 'tenon';
import { ${constant}_OPTIONS, type ${pascal}Options } from './${kebab}.options.js';

@Injectable()
export class ${pascal}Service {
  readonly label: string;

  constructor(@Inject(${constant}_OPTIONS) options: ${pascal}Options) {
    this.label = options.label ?? '${kebab}';
  }
}
`,
  };
}
