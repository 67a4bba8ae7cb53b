import type { Name } from '../name.ts';

export function resourceFiles({ pascal, kebab }: Name): Record<string, string> {
  const [input, record] = [`${pascal}Input`, `${pascal}Record`];
  return {
    module: `import { Module } from 'tenon';
import { ${pascal}Controller } from './${kebab}.controller.js';
import { ${pascal}Service } from './${kebab}.service.js';

@Module({
  controllers: [${pascal}Controller],
  providers: [${pascal}Service],
  exports: [${pascal}Service],
})
export class ${pascal}Module {}
`,

    controller: `import {
  Body,
  Controller,
  Delete,
  Get,
  HttpCode,
  Param,
  ParseIntPipe,
  Patch,
  Post,
} from 'tenon/http';
import { ${pascal}Service } from './${kebab}.service.js';
import type { ${input}, ${record} } from './${kebab}.types.js';

// A body arrives as the client sent it. Give @Body() a pipe to validate it.
@Controller('${kebab}')
export class ${pascal}Controller {
  constructor(private readonly service: ${pascal}Service) {}

  @Get()
  findAll(): ${record}[] {
    return this.service.findAll();
  }

  @Get(':id')
  findOne(@Param('id', ParseIntPipe) id: number): ${record} {
    return this.service.findOne(id);
  }

  @Post()
  create(@Body() input: ${input}): ${record} {
    return this.service.create(input);
  }

  @Patch(':id')
  update(
    @Param('id', ParseIntPipe) id: number,
    @Body() changes: Partial<${input}>,
  ): ${record} {
    return this.service.update(id, changes);
  }

  @Delete(':id')
  @HttpCode(204)
  remove(@Param('id', ParseIntPipe) id: number): void {
    this.service.remove(id);
  }
}
`,

    service: `import { Injectable } from 'tenon';
import { NotFoundException } from 'tenon/http';
import type { ${input}, ${record} } from './${kebab}.types.js';

/** Keeps its records in memory, until you inject a database. */
@Injectable()
export class ${pascal}Service {
  private readonly records = new Map<number, ${record}>();
  private nextId = 1;

  findAll(): ${record}[] {
    return [...this.records.values()];
  }

  findOne(id: number): ${record} {
    const record = this.records.get(id);
    if (!record) throw new NotFoundException(\`There is no record \${id}\`);
    return record;
  }

  create(input: ${input}): ${record} {
    const record = { ...input, id: this.nextId++ };
    this.records.set(record.id, record);
    return record;
  }

  update(id: number, changes: Partial<${input}>): ${record} {
    const record = { ...this.findOne(id), ...changes, id };
    this.records.set(id, record);
    return record;
  }

  remove(id: number): void {
    this.records.delete(this.findOne(id).id);
  }
}
`,

    types: `export interface ${input} {
  name: string;
}

export interface ${record} extends ${input} {
  id: number;
}
`,
  };
}
