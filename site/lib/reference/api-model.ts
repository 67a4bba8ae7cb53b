import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

/** The package's entry points. A name is documented under the first that exports it. */
export const ENTRIES = [
  {
    slug: 'core',
    specifier: 'tenon',
    about: 'Modules, providers, scopes, lifecycle, lazy loading and inspection.',
  },
  {
    slug: 'http',
    specifier: 'tenon/http',
    about: 'Controllers, middleware, guards, pipes, interceptors and filters.',
  },
  {
    slug: 'config',
    specifier: 'tenon/config',
    about: 'Typed, validated configuration from the environment and .env files.',
  },
  {
    slug: 'testing',
    specifier: 'tenon/testing',
    about: 'Applications for tests, with providers and modules replaced.',
  },
  { slug: 'nest', specifier: 'tenon/nest', about: "All of Tenon, plus NestJS's own names and shapes." },
  {
    slug: 'remark',
    specifier: 'tenon/remark',
    about: 'A remark plugin that turns fenced code blocks into live examples.',
  },
] as const;

export type Entry = (typeof ENTRIES)[number];

/** One exported name of one entry. */
export interface ApiName {
  name: string;
  entry: Entry;
  /** The entry whose page describes it: an earlier one, if this entry only exports it again. */
  home: Entry;
  symbol: ts.Symbol;
}

export interface Api {
  names: ApiName[];
  checker: ts.TypeChecker;
}

const sourceOf = ({ specifier }: Entry): string =>
  resolve(specifier.replace('tenon', 'framework/src'), 'index.ts');

/** What `tsc` would publish, by path: signatures and JSDoc, without bodies. */
function emitDeclarations(sources: string[], options: ts.CompilerOptions): Map<string, string> {
  const declarations = new Map<string, string>();
  ts.createProgram(sources, {
    ...options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
  }).emit(
    undefined,
    (_name, text, _bom, _onError, [source] = []) =>
      source && declarations.set(resolve(source.fileName), text),
  );
  return declarations;
}

/** Reads the public API from the framework's source. */
export function readApi(): Api {
  const { config } = ts.readConfigFile('tsconfig.base.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, resolve('.'));
  const entries = ENTRIES.filter((entry) => existsSync(sourceOf(entry)));
  const declarations = emitDeclarations(entries.map(sourceOf), options);

  // A second program, in which each source file reads as its declarations. It leaves out the standard
  // library, so that a class is not listed with all that it inherits from Error or Request.
  const bare = { ...options, noLib: true, lib: undefined, types: [] };
  const host = ts.createCompilerHost(bare, true);
  host.readFile = (path) => declarations.get(resolve(path)) ?? ts.sys.readFile(path);
  const program = ts.createProgram(entries.map(sourceOf), bare, host);
  const checker = program.getTypeChecker();

  const names: ApiName[] = [];
  for (const entry of entries) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(sourceOf(entry))!)!;
    for (const exported of checker.getExportsOfModule(module)) {
      const { name } = exported;
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const home = names.find((other) => other.name === name && other.symbol === symbol)?.home ?? entry;
      names.push({ name, entry, home, symbol });
    }
  }
  return { names: names.sort((a, b) => a.name.localeCompare(b.name)), checker };
}
