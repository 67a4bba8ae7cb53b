import { dirname, resolve } from 'node:path';
import { CliError } from '../../errors.ts';
import { findUp, shown } from '../../files.ts';
import ts from '../../typescript.ts';
import type { ProbeRequest } from '../protocol.ts';

/** What makes any project's output runnable file by file, from where its source is. */
const OVERRIDES: ts.CompilerOptions = {
  noCheck: true,
  noEmit: false,
  noEmitOnError: false,
  emitDeclarationOnly: false,
  declaration: false,
  declarationMap: false,
  composite: false,
  incremental: false,
  rewriteRelativeImportExtensions: false,
  importHelpers: false,
  noEmitHelpers: false,
  allowJs: false,
  checkJs: false,
  // With no `outDir`, a JSON file would be emitted over itself. Node reads it anyway.
  resolveJsonModule: false,
  outDir: undefined,
  outFile: undefined,
  rootDir: undefined,
  sourceMap: false,
  sourceRoot: undefined,
  mapRoot: undefined,
  inlineSourceMap: true,
  emitBOM: false,
  noLib: true,
  lib: undefined,
  types: [],
  suppressOutputPathCheck: true,
};

/** No inputs, and options or values that only another version of TypeScript knows. */
const HARMLESS_CODES = [18002, 18003, 5023, 5025, 6046];

export function describeDiagnostics(diagnostics: readonly ts.Diagnostic[]): string {
  const host: ts.FormatDiagnosticsHost = {
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => process.cwd(),
    getNewLine: () => '\n',
  };
  return ts.formatDiagnostics(diagnostics, host).trimEnd();
}

function parse(file: string): ts.ParsedCommandLine {
  function refuse(diagnostics: ts.Diagnostic[]): never {
    throw new CliError(`${shown(file)} cannot be read.\n${describeDiagnostics(diagnostics)}`);
  }
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (one: ts.Diagnostic) => refuse([one]) };
  const parsed = ts.getParsedCommandLineOfConfigFile(file, undefined, host)!;
  const faults = ts
    .getConfigFileParsingDiagnostics(parsed)
    .filter(({ code }) => !HARMLESS_CODES.includes(code));
  return faults.length > 0 ? refuse(faults) : parsed;
}

/** A tsconfig.json may only refer to others, one of which holds the entry. */
function findOptions(file: string, entry: string): ts.CompilerOptions {
  const parsed = parse(file);
  const holdsEntry = ({ fileNames }: ts.ParsedCommandLine): boolean =>
    fileNames.some((name) => resolve(name) === entry);
  if (holdsEntry(parsed)) return parsed.options;
  const referred = parsed.projectReferences?.map((reference) =>
    parse(ts.resolveProjectReferencePath(reference)),
  );
  return (referred?.find(holdsEntry) ?? parsed).options;
}

/** The project's own options, since they decide what decorator metadata there is. */
export function readCompilerOptions({ entry, tsconfig }: ProbeRequest): ts.CompilerOptions {
  const file = tsconfig ?? findUp('tsconfig.json', dirname(entry));
  const options = file
    ? findOptions(file, entry)
    : { module: ts.ModuleKind.ESNext, experimentalDecorators: true, emitDecoratorMetadata: true };
  // A later target would keep syntax that Node may not have, such as `using`.
  const target = Math.min(options.target ?? Infinity, ts.ScriptTarget.ES2022);
  return { ...options, ...OVERRIDES, target };
}
