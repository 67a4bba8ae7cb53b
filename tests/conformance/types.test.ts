import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

// That the same file type-checks against NestJS itself is part of `npm run typecheck`.
test('typical NestJS code type-checks against Tenon', () => {
  const { config } = ts.readConfigFile(path('../tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, path('..'));
  const paths = { '@nestjs/*': [path('../../framework/src/nest/index.ts')] };
  const program = ts.createProgram([path('types/typical.ts')], { ...options, paths });
  const errors = program.getSemanticDiagnostics(program.getSourceFile(path('types/typical.ts')));

  expect(program.getSourceFiles().filter(({ fileName }) => fileName.includes('/@nestjs/'))).toEqual([]);
  expect(
    errors.map(({ file, start, messageText }) => {
      const { line } = file!.getLineAndCharacterOfPosition(start!);
      return `line ${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    }),
  ).toEqual([]);
});
