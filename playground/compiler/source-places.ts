import ts from 'typescript';
import type { SourceLocation } from '../project/files.ts';

export function locateSpan(file: ts.SourceFile, start: number, end: number): SourceLocation {
  const from = file.getLineAndCharacterOfPosition(start);
  const to = file.getLineAndCharacterOfPosition(Math.min(end, file.text.length));
  return {
    file: projectPath(file),
    line: from.line + 1,
    column: from.character + 1,
    endLine: to.line + 1,
    endColumn: to.character + 1,
  };
}

export function locate(node: ts.Node): SourceLocation {
  return locateSpan(node.getSourceFile(), node.getStart(), node.getEnd());
}

/** TypeScript sees the project's `main.ts` as `/main.ts`. */
export function projectPath(file: ts.SourceFile): string {
  return file.fileName.slice(1);
}
