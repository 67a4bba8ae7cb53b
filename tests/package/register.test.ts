// How `tenon generate` edits a module file.
import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { register } from '../../framework/src/cli/generate/register.ts';

const STYLE = { quote: "'", semicolon: ';', indent: '  ', newline: '\n', extension: '' };
const IMPORT = "import { Module } from 'tenon';\n";
const ADDED = "import { New } from './new';\n";

const parse = (text: string) => ts.createSourceFile('/app.module.ts', text, ts.ScriptTarget.Latest, true);
const edit = (text: string) =>
  register(parse(text), '/new.ts', { list: 'providers', className: 'New' }, STYLE);
const moduleWith = (metadata: string) => `@Module(${metadata})\nclass AppModule {}\n`;

test.for([
  ['', '{ providers: [New] }'],
  ['{}', '{ providers: [New] }'],
  ['{ imports: [A] }', '{ imports: [A], providers: [New] }'],
  ['{\n  imports: [A] // why\n}', '{\n  imports: [A], // why\n  providers: [New]\n}'],
  ['{\n  // providers: [Old],\n}', '{\n  // providers: [Old],\n  providers: [New],\n}'],
  ['{ providers: [] }', '{ providers: [New] }'],
  ['{ providers: [ A, B ] }', '{ providers: [ A, B, New ] }'],
  ['{ "providers": [A /* ] */] }', '{ "providers": [A /* ] */, New] }'],
  ['{\n  providers: [\n    A, // first\n  ],\n}', '{\n  providers: [\n    A, // first\n    New,\n  ],\n}'],
  ['{\n  providers: [\n  ],\n}', '{\n  providers: [\n    New,\n  ],\n}'],
  ['{ providers: [A,\n              B] }', '{ providers: [A,\n              B,\n              New] }'],
  ['{ providers: [f({\n  providers: [A],\n})] }', '{ providers: [f({\n  providers: [A],\n}), New] }'],
  ['{ providers }', '{ providers: [...providers, New] }'],
  ['{ providers: on ? a : b }', '{ providers: [...on ? a : b, New] }'],
  [
    '{ ...base, providers: [A] as Provider[] } satisfies M',
    '{ ...base, providers: [A, New] as Provider[] } satisfies M',
  ],
])('@Module(%j)', ([before, after]) => {
  expect(edit(IMPORT + moduleWith(before!))).toBe(IMPORT + ADDED + moduleWith(after!));
});

test('the import goes below the last one and its comment', () => {
  const head = "// Licence\nimport { Module as M } from 'tenon'; // core\n";
  expect(edit(`${head}\n@M() class A {}`)).toBe(`${head}${ADDED}\n@M({ providers: [New] }) class A {}`);
});

test('of several modules, the one named after the file is edited', () => {
  expect(edit(`${IMPORT}@Module() class Other {}\n${moduleWith('')}`)).toContain(
    `@Module() class Other {}\n${moduleWith('{ providers: [New] }')}`,
  );
});

test.for([
  [moduleWith('metadata'), 'app.module.ts:2: @Module() is not given an object literal'],
  [moduleWith('{ ...base }'), 'may hold "providers"'],
  [moduleWith('{ providers: [A], ...base }'), 'may hold "providers"'],
  [moduleWith('{ providers: [New] }'), 'New is already in use'],
  [moduleWith('{ providers: [A }'), "app.module.ts:2: ',' expected"],
  ['// @Module({})\nclass AppModule {}', 'no class with @Module()'],
  ['@Module() class A {}\n@Module() class B {}', 'several modules'],
])('%j is refused', ([code, message]) => {
  expect(() => edit(IMPORT + code)).toThrow(message);
});

test('whatever the layout, the list gains the class and no character is lost', () => {
  const gap = fc.constantFrom('', ' ', '\n', '\n    ', '\t', ' // a, ]\n', '/* } */', '\n\n', '  \n');
  const items = fc.array(
    fc.tuple(gap, fc.constantFrom('A', '...more', '{ provide: "]", useValue: [] }'), gap),
  );
  fc.assert(
    fc.property(items, fc.boolean(), gap, gap, (items, comma, inner, outer) => {
      const list =
        items.map((parts) => parts.join('')).join(',') + (comma && items.length ? ',' : '') + inner;
      const before = IMPORT + moduleWith(`{${outer}providers: [${list}]${outer}}`);
      const after = edit(before);

      const find = (node: ts.Node): ts.Node | undefined =>
        ts.isArrayLiteralExpression(node) ? node : node.forEachChild(find);
      const { elements } = find(parse(after)) as ts.ArrayLiteralExpression;
      expect(elements.map((element) => element.getText())).toEqual([...items.map(([, item]) => item), 'New']);
      expect(ts.transpileModule(after, { reportDiagnostics: true }).diagnostics).toEqual([]);
      expect([...after].reduce((kept, sign) => kept + Number(before[kept] === sign), 0)).toBe(before.length);
    }),
    { seed: 7, numRuns: 200 },
  );
});
