import type { HastNode, HastPluginDefinition } from 'satteri';

/** About how many characters fit across a phone. */
const PHONE_CHARACTERS = 42;
const PROSE_CHARACTERS = 20;
const GUTTER_CHARACTERS = 2;

const elementsIn = (node: HastNode): HastNode[] =>
  'children' in node ? node.children.filter(({ type }) => type === 'element') : [];

/** The characters that a cell needs: enough for a few lines, or for prose to be readable. */
function widthOf(text: string): number {
  const longestWord = Math.max(...text.split(' ').map((word) => word.length));
  return Math.max(longestWord, Math.min(text.length / 3, PROSE_CHARACTERS));
}

/** Whether a phone has room for these columns side by side. */
function fitsPhone(rows: string[][]): boolean {
  const widths = (rows[0] ?? []).map((_, column) =>
    Math.max(...rows.map((row) => widthOf(row[column] ?? ''))),
  );
  return (
    widths.reduce((sum, width) => sum + width + GUTTER_CHARACTERS, 0) <= PHONE_CHARACTERS + GUTTER_CHARACTERS
  );
}

/** Marks the tables that a phone shows as a list, and gives their cells the headings to show there. */
export const tables: HastPluginDefinition = {
  name: 'tables',
  element: {
    filter: ['table'],
    visit(table, context) {
      // A table that is wider than the page scrolls, and the keyboard can scroll only what it can focus.
      context.setProperty(table, 'tabIndex', 0);

      const rows = elementsIn(table).flatMap(elementsIn).map(elementsIn);
      const texts = rows.map((cells) => cells.map((cell) => context.textContent(cell)));
      if (fitsPhone(texts)) return;
      context.setProperty(table, 'className', ['stacked']);
      for (const [, ...cells] of rows.slice(1).filter(({ length }) => length > 2)) {
        cells.forEach((cell, index) => context.setProperty(cell, 'data-heading', texts[0]?.[index + 1]));
      }
    },
  },
};
