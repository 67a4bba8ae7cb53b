import type { Name } from '../name.ts';

export function moduleFile({ pascal }: Name): string {
  return `import { Module } from 'tenon';

@Module({})
export class ${pascal}Module {}
`;
}

export function serviceFile({ pascal }: Name): string {
  return `import { Injectable } from 'tenon';

@Injectable()
export class ${pascal}Service {}
`;
}

export function controllerFile({ pascal, kebab }: Name): string {
  return `import { Controller, Get } from 'tenon/http';

@Controller('${kebab}')
export class ${pascal}Controller {
  @Get()
  list(): string[] {
    return [];
  }
}
`;
}
