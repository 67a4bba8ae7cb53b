import { Graph, layout as dagre, type EdgeLabel, type GraphLabel, type NodeLabel } from '@dagrejs/dagre';
import type { GraphModule } from 'tenon';
import { marksWidth, measureBox, rowRect, type Box } from './boxes.ts';
import { centerOf, flow, sideToSide, type Axis, type Curve, type Point, type Rect } from './curves.ts';
import { packUnits, type Unit } from './trays.ts';
import { groupBy, type Wire, type Wiring } from './wiring.ts';

export interface LayoutOptions {
  /** Where imports lead: `right` suits a wide space and `down` a narrow one. */
  direction?: 'right' | 'down';
  /** Show the modules' names without their providers. */
  compact?: boolean;
  /** The id of a module that shows all its providers in any case. */
  open?: string;
}

export interface ImportArrow {
  from: GraphModule[];
  to: GraphModule[];
  curve: Curve;
}

export interface Layout {
  width: number;
  height: number;
  boxes: Map<GraphModule | undefined, Box>;
  trays: Rect[];
  imports: ImportArrow[];
  /** The injections that are drawn even when nothing is selected. */
  standingWires: Wire[];
  curveOf(wire: Wire): Curve | undefined;
}

interface Link {
  from: Unit;
  to: Unit;
  imports: boolean;
  /** Where it passes between the boxes of the ranks that it skips. */
  through: Point[];
}

/** Up to here, all injections can be drawn at once and still be followed by eye. */
const MAX_STANDING_WIRES = 16;
/** Dagre's time grows steeply with crossing links. Past this it is given a spanning tree. */
const MAX_ROUTED_LINKS = 80;
const MAX_ARROWS = 1000;
const MARGIN = { x: 26, y: 14 };

function spanningTree(units: Unit[], links: Link[]): Link[] {
  const outgoing = groupBy(links, (link) => link.from);
  const reached = new Set<Unit>();
  const tree: Link[] = [];
  for (const start of units) {
    if (reached.has(start)) continue;
    const queue = [start];
    reached.add(start);
    for (const unit of queue) {
      for (const link of outgoing.get(unit) ?? []) {
        if (reached.has(link.to)) continue;
        reached.add(link.to);
        queue.push(link.to);
        tree.push(link);
      }
    }
  }
  return tree;
}

/** Gives the units their positions and the links their ways, and returns the size of the whole. */
function place(
  units: Unit[],
  links: Link[],
  axis: Axis,
  compact: boolean,
): { width: number; height: number } {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  const spacing = axis === 'x' ? { nodesep: compact ? 12 : 20, ranksep: 56 } : { nodesep: 26, ranksep: 32 };
  graph.setGraph({ rankdir: axis === 'x' ? 'LR' : 'TB', edgesep: 8, ...spacing });
  const key = (unit: Unit): string => `unit${units.indexOf(unit)}`;
  for (const unit of units) graph.setNode(key(unit), { width: unit.width, height: unit.height });
  for (const link of links) graph.setEdge(key(link.from), key(link.to), { weight: link.imports ? 3 : 1 });
  dagre(graph, { useDynamic: false });

  const length = axis === 'x' ? 'width' : 'height';
  const moved = ({ x = 0, y = 0 }: Partial<Point>): Point => ({ x: x + MARGIN.x, y: y + MARGIN.y });
  const ranks = groupBy(units, (unit) => Math.round(moved(graph.node(key(unit)))[axis]));
  const depthAt = (middle: number): number =>
    Math.max(0, ...(ranks.get(Math.round(middle)) ?? []).map((unit) => unit[length]));
  for (const [middle, rank] of ranks) {
    const depth = depthAt(middle);
    const column = Math.max(...rank.map(({ boxes, width }) => (boxes.length > 1 ? 0 : width)));
    for (const unit of rank) {
      const center = moved(graph.node(key(unit)));
      Object.assign(unit, { x: center.x - unit.width / 2, y: center.y - unit.height / 2 });
      unit[axis] = middle - depth / 2;
      if (axis === 'x' && unit.boxes.length === 1) unit.width = unit.boxes[0]!.width = column;
      for (const box of unit.boxes) Object.assign(box, { x: box.x + unit.x, y: box.y + unit.y });
    }
  }
  for (const link of links) {
    const sign = Math.sign(link.to[axis] - link.from[axis]);
    const points = (graph.edge(key(link.from), key(link.to)).points ?? []).slice(1, -1).map(moved);
    link.through = points
      .filter((point) => depthAt(point[axis]) > 0)
      .flatMap((point) =>
        [-sign, sign].map((side) => ({ ...point, [axis]: point[axis] + (side * depthAt(point[axis])) / 2 })),
      );
  }
  const all = [
    ...units,
    ...links.flatMap(({ through }) => through.map((p) => ({ ...p, width: 0, height: 0 }))),
  ];
  return {
    width: Math.max(0, ...all.map(({ x, width }) => x + width)) + MARGIN.x,
    height: Math.max(0, ...all.map(({ y, height }) => y + height)) + MARGIN.y,
  };
}

function importCurve({ from, to, through }: Link, axis: Axis): Curve {
  const port = (unit: Unit): Rect => (unit.boxes.length > 1 ? unit : rowRect(unit.boxes[0]!));
  if (axis === 'x' || from.y === to.y) {
    // Two modules that import each other get two arrows, side by side.
    const nudge = (rect: Rect): Rect => ({ ...rect, y: rect.y + (to.x < from.x ? 8 : 0) });
    return sideToSide(nudge(port(from)), nudge(port(to)), through);
  }
  const top = (unit: Unit): Point => {
    const marks = unit.boxes.length > 1 ? 0 : marksWidth(unit.boxes[0]!.marks);
    return { x: Math.min(centerOf(unit).x, unit.x + unit.width - marks - 14), y: unit.y };
  };
  const bottom = (unit: Unit): Point => ({ x: centerOf(unit).x, y: unit.y + unit.height });
  const aside = (point: Point): Point => ({ ...point, x: point.x - 10 });
  return from.y < to.y
    ? flow(bottom(from), through, top(to), 'y')
    : flow(aside(top(from)), through, aside(bottom(to)), 'y');
}

export function layOut(
  wiring: Wiring,
  { direction = 'right', compact = false, open }: LayoutOptions,
): Layout {
  const axis = direction === 'right' ? 'x' : 'y';
  const faulty = new Set(
    wiring.wires.flatMap((wire) => (wire.broken ? [wire.from.module, wire.to.module] : [])),
  );
  const boxes = new Map<GraphModule | undefined, Box>(
    wiring.modules.map((module) => {
      const state = module.id === open ? 'open' : compact && !faulty.has(module.id) ? 'closed' : 'usual';
      return [module, measureBox(wiring, module, state)];
    }),
  );
  const units = packUnits(wiring, [...boxes.values()], axis === 'x' ? 2 : 0.6);
  const unitOf = new Map(units.flatMap((unit) => unit.boxes.map(({ module }) => [module.id, unit])));

  const outgoing = new Map(units.map((unit) => [unit, new Map<Unit | undefined, Link>()]));
  const connect = (fromId = '', toId = '', imports: boolean): void => {
    const [from, to] = [unitOf.get(fromId), unitOf.get(toId)];
    if (!from || !to || from === to || outgoing.get(from)!.has(to)) return;
    outgoing.get(from)!.set(to, { from, to, imports, through: [] });
  };
  const roomy = axis === 'x' && !compact && units.length === boxes.size;
  const standingWires = wiring.wires.filter(
    (wire) => wire.broken || (roomy && wiring.wires.length <= MAX_STANDING_WIRES),
  );
  for (const module of wiring.modules) for (const id of module.imports) connect(module.id, id, true);
  for (const { from, to } of standingWires) connect(from.module, to.module, false);

  const links = [...outgoing.values()].flatMap((targets) => [...targets.values()]);
  const size = place(
    units,
    links.length > MAX_ROUTED_LINKS ? spanningTree(units, links) : links,
    axis,
    compact,
  );
  const modulesOf = (unit: Unit): GraphModule[] => unit.boxes.map(({ module }) => module);
  return {
    ...size,
    boxes,
    standingWires,
    trays: units.filter((unit) => unit.boxes.length > 1),
    imports: links
      .filter((link) => link.imports)
      .slice(0, MAX_ARROWS)
      .map((link) => ({
        from: modulesOf(link.from),
        to: modulesOf(link.to),
        curve: importCurve(link, axis),
      })),
    curveOf({ from, to }) {
      const [source, target] = [boxes.get(wiring.ownerOf(from)), boxes.get(wiring.ownerOf(to))];
      if (!source || !target) return undefined;
      const link = outgoing.get(unitOf.get(source.module.id)!)?.get(unitOf.get(target.module.id));
      // Wires run just beside the import that they follow.
      const through = axis === 'x' ? link?.through.map(({ x, y }) => ({ x, y: y + 4 })) : [];
      return sideToSide(rowRect(source, from), rowRect(target, to), through);
    },
  };
}
