// An edit only ever inserts text, so all that was in the file stays as it was.
import ts from '../typescript.ts';
import { importsOf, type Style } from './style.ts';

export type Insertion = [position: number, text: string];

type List = ts.ArrayLiteralExpression | ts.ObjectLiteralExpression;

const LINE_BREAK = /[\r\n]/;

function indentAt(text: string, position: number): string {
  const lineStart = Math.max(text.lastIndexOf('\n', position), text.lastIndexOf('\r', position)) + 1;
  return /^[^\S\r\n\uFEFF]*/.exec(text.slice(lineStart))![0];
}

/** Goes past the spaces at a position, if nothing follows them on the line. */
function pastTrailingSpaces(text: string, position: number): number {
  return position + (/^[^\S\r\n]*(?=[\r\n])/.exec(text.slice(position))?.[0].length ?? 0);
}

/** Adds a last item to an array or an object, laid out as its other items are. */
export function appendTo(list: List, item: string, { indent, newline }: Style): Insertion[] {
  const { text } = list.getSourceFile();
  const items = ts.isArrayLiteralExpression(list) ? list.elements : list.properties;
  const last = items.at(-1);
  const close = list.end - 1;
  // After the last item, its comma and any comments.
  const contentEnd = text.slice(0, close).trimEnd().length;
  const startsLine = last && LINE_BREAK.test(text.slice(last.pos, last.getStart()));
  const margin =
    last && LINE_BREAK.test(text.slice(list.getStart(), last.getStart()))
      ? indentAt(text, last.getStart())
      : indentAt(text, close) + indent;

  if (LINE_BREAK.test(text.slice(contentEnd, close))) {
    const withComma = !last || items.hasTrailingComma;
    const line: Insertion = [
      pastTrailingSpaces(text, contentEnd),
      newline + margin + item + (withComma ? ',' : ''),
    ];
    return withComma ? [line] : [[last.end, ','], line];
  }
  if (!last) {
    const isBare = ts.isObjectLiteralExpression(list) && contentEnd === close;
    return [[contentEnd, ts.isObjectLiteralExpression(list) ? ` ${item}${isBare ? ' ' : ''}` : item]];
  }
  const gap = startsLine ? newline + margin : ' ';
  return [[contentEnd, items.hasTrailingComma ? `${gap}${item},` : `,${gap}${item}`]];
}

/** Adds a line below the last of the imports that come before a position. */
export function addImport(tree: ts.SourceFile, before: number, line: string, { newline }: Style): Insertion {
  const last = importsOf(tree).findLast(({ end }) => end <= before);
  if (!last) return [tree.statements[0]!.getStart(tree, true), line + newline];
  const end = ts.getTrailingCommentRanges(tree.text, last.end)?.at(-1)?.end ?? last.end;
  const position = pastTrailingSpaces(tree.text, end);
  const endsLine = LINE_BREAK.test(tree.text.charAt(position));
  return [position, newline + line + (endsLine ? '' : newline)];
}

/** Insertions at one position keep their order. */
export function insert(text: string, insertions: Insertion[]): string {
  return insertions
    .toSorted(([a], [b]) => a - b)
    .reduceRight(
      (result, [position, added]) => result.slice(0, position) + added + result.slice(position),
      text,
    );
}
