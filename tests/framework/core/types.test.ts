import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';

it('infers and refuses what typed/api.ts says', () => {
  const file = fileURLToPath(new URL('typed/api.ts', import.meta.url));
  const { config } = ts.readConfigFile('tsconfig.base.json', ts.sys.readFile);
  const program = ts.createProgram(
    [file],
    ts.parseJsonConfigFileContent(config, ts.sys, process.cwd()).options,
  );
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(ts.formatDiagnostics(errors, ts.createCompilerHost({}))).toBe('');
});
