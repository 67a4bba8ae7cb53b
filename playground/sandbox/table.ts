import { inspect } from 'node-inspect-extracted';

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Emoji and East Asian characters take two columns of a terminal. */
function widthOf(text: string): number {
  const wide = text.match(/[\p{Emoji_Presentation}\u3000-\u9FFF\uAC00-\uD7A3\uFF01-\uFF60]/gu);
  return [...text.normalize()].length + (wide?.length ?? 0);
}

function formatCell(value: unknown): string {
  const depth = isObject(value) && !Array.isArray(value) && Object.keys(value).length > 2 ? -1 : 0;
  return inspect(value, { depth, maxArrayLength: 3, breakLength: Infinity });
}

function toRows(data: object, only: string[] | undefined): string[][] {
  if (data instanceof Map) {
    const rows = [...data].map(([key, value], index) => [`${index}`, formatCell(key), formatCell(value)]);
    return [['(iteration index)', 'Key', 'Values'], ...rows];
  }
  if (data instanceof Set) {
    return [['(iteration index)', 'Values'], ...[...data].map((v, index) => [`${index}`, formatCell(v)])];
  }
  const entries: [string, unknown][] = Object.entries(data);
  const keys = only ?? [...new Set(entries.flatMap(([, row]) => (isObject(row) ? Object.keys(row) : [])))];
  const hasValues = !only && entries.some(([, row]) => !isObject(row));
  return [
    ['(index)', ...keys, ...(hasValues ? ['Values'] : [])],
    ...entries.map(([index, row]) => [
      index,
      ...keys.map((key) =>
        isObject(row) && Object.hasOwn(row, key) ? formatCell(Reflect.get(row, key)) : '',
      ),
      ...(hasValues ? [isObject(row) ? '' : formatCell(row)] : []),
    ]),
  ];
}

/** Draws `console.table` as Node does. */
export function formatTable(data: object, only?: string[]): string {
  const [head = [], ...body] = toRows(data, only);
  const widths = head.map((title, column) =>
    body.reduce((width, row) => Math.max(width, widthOf(row[column]!)), widthOf(title)),
  );
  const rule = (left: string, joint: string, right: string): string =>
    left + widths.map((width) => '─'.repeat(width + 2)).join(joint) + right;
  const line = (row: string[]): string =>
    `│ ${row.map((cell, column) => cell + ' '.repeat(widths[column]! - widthOf(cell))).join(' │ ')} │`;
  return [rule('┌', '┬', '┐'), line(head), rule('├', '┼', '┤'), ...body.map(line), rule('└', '┴', '┘')].join(
    '\n',
  );
}
