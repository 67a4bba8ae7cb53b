import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { CliError } from '../errors.ts';
import { shown } from '../files.ts';
import ts from '../typescript.ts';

/** A parsed file that can be saved again as it was found. Its text keeps the byte-order mark. */
export interface Source {
  tree: ts.SourceFile;
  encode(text: string): Buffer;
}

type Codec = [decoded: string, encode: Source['encode']];

function decode(bytes: Buffer, path: string): Codec {
  const mark = bytes.length % 2 === 0 ? bytes.toString('hex', 0, 2) : '';
  if (mark === 'fffe') return [bytes.toString('utf16le'), (text) => Buffer.from(text, 'utf16le')];
  if (mark === 'feff')
    return [bytes.swap16().toString('utf16le'), (text) => Buffer.from(text, 'utf16le').swap16()];
  if (isUtf8(bytes)) return [bytes.toString(), (text) => Buffer.from(text)];

  // Some code page. As Latin-1 each byte comes back as it was, but only ASCII can safely be added.
  const decoded = bytes.toString('latin1');
  const beyondAscii = (text: string): string => text.replaceAll(/\p{ASCII}/gu, '');
  return [
    decoded,
    (text) => {
      if (beyondAscii(text) === beyondAscii(decoded)) return Buffer.from(text, 'latin1');
      throw new CliError(
        `${shown(path)} is not UTF-8, so only an ASCII name can be added. Save it as UTF-8.`,
      );
    },
  ];
}

export function readSource(path: string): Source {
  const [text, encode] = decode(readFileSync(path), path);
  return { tree: ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true), encode };
}

/** `src/app.module.ts:4` */
export function placeOf(tree: ts.SourceFile, position: number): string {
  return `${shown(tree.fileName)}:${tree.getLineAndCharacterOfPosition(position).line + 1}`;
}

/** Refuses a file that does not parse, since an edit to it would be a guess. */
export function checkSyntax(tree: ts.SourceFile): void {
  if (tree.text.slice(0, 8).includes('\0')) {
    throw new CliError(`${shown(tree.fileName)} is in an encoding that tsc cannot read. Save it as UTF-8.`);
  }
  const { diagnostics = [] } = ts.transpileModule(tree.text, {
    fileName: tree.fileName,
    reportDiagnostics: true,
  });
  const [first] = diagnostics;
  if (!first) return;
  const message = ts.flattenDiagnosticMessageText(first.messageText, ' ');
  throw new CliError(`${placeOf(tree, first.start ?? 0)}: ${message} Mend this first; nothing was changed.`);
}
