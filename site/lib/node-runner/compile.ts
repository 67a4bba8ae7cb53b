import { join, relative } from 'node:path';
import ts from 'typescript';
import { EXAMPLES_ROOT } from '../examples.ts';

export interface Compilation {
  /** The JavaScript that `tsc` makes of a file, or undefined for a file outside the program. */
  emit(file: string): string | undefined;
  /** The type errors in these files, as `tsc` prints them. */
  typeErrors(files: string[]): string[];
}

function readOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(EXAMPLES_ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, EXAMPLES_ROOT);
  return { ...options, noEmit: false, pathsBasePath: EXAMPLES_ROOT };
}

function format({ file, start = 0, code, messageText }: ts.Diagnostic): string {
  const line = file ? file.getLineAndCharacterOfPosition(start).line + 1 : 0;
  const text = ts.flattenDiagnosticMessageText(messageText, '\n');
  return `${relative('.', file?.fileName ?? '.')}:${line} TS${code}: ${text}`;
}

/** One program for all the files: the framework and the standard library are then read once. */
export function compile(files: string[]): Compilation {
  const program = ts.createProgram(files, readOptions());
  return {
    emit(file) {
      const source = program.getSourceFile(file);
      let javascript: string | undefined;
      if (source) program.emit(source, (_name, text) => (javascript = text));
      return javascript;
    },
    typeErrors: (checked) =>
      checked
        .map((file) => program.getSourceFile(file))
        .flatMap((source) => [
          ...program.getSyntacticDiagnostics(source),
          ...program.getSemanticDiagnostics(source),
        ])
        .map(format),
  };
}
