import type { Box } from './boxes.ts';
import type { Rect } from './curves.ts';
import { groupBy, type Wiring } from './wiring.ts';

const MIN_BOXES = 6;
const GAP = { x: 18, y: 14 };

/**
 * What the layout places: one box, or a tray of many that have the same importers and the same imports.
 * One arrow to a tray stands for an arrow to each box in it, so fifty feature modules make a grid and
 * not a column fifty long.
 */
export interface Unit extends Rect {
  /** Until the unit is placed, their positions count from its corner. */
  boxes: Box[];
}

function arrange(boxes: Box[], columns: number): Unit {
  const width = Math.max(...boxes.map((box) => box.width));
  let y = GAP.y + 2;
  for (let first = 0; first < boxes.length; first += columns) {
    const line = boxes.slice(first, first + columns);
    line.forEach((box, column) => Object.assign(box, { x: GAP.x + column * (width + GAP.x), y, width }));
    y += Math.max(...line.map((box) => box.height)) + GAP.y;
  }
  return { boxes, x: 0, y: 0, width: GAP.x + columns * (width + GAP.x), height: y };
}

/** `shape` is the width over the height that a tray should come near. */
export function packUnits(wiring: Wiring, boxes: Box[], shape: number): Unit[] {
  const neighbours = ({ module, notes }: Box): string =>
    JSON.stringify(
      notes.length || module === wiring.root
        ? module.id
        : [wiring.importersOf(module).map(({ id }) => id), module.imports.toSorted()],
    );
  return [...groupBy(boxes, neighbours).values()].flatMap((group) => {
    if (group.length < MIN_BOXES) {
      return group.map((box) => ({ boxes: [box], x: 0, y: 0, width: box.width, height: box.height }));
    }
    const column = arrange(group, 1);
    const columns = Math.round(Math.sqrt((shape * column.height) / column.width));
    return arrange(group, Math.min(group.length, Math.max(1, columns)));
  });
}
