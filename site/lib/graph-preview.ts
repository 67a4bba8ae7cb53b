import { fork, type ChildProcess } from 'node:child_process';
import type { Drawing } from './graph-drawer.ts';

/**
 * Drawing a graph means running its example in a new process. Astro's own is so large that starting one from
 * it costs more than the run, so a small process does that for it.
 */
let drawer: ChildProcess | undefined;
const waiting = new Map<number, (drawing: Drawing) => void>();
let tickets = 0;

function startDrawer(): ChildProcess {
  const child = fork('site/lib/graph-drawer.ts', { execArgv: [] });
  child.unref();
  child.on('message', (drawing: Drawing) => waiting.get(drawing.ticket)?.(drawing));
  child.on('exit', (code, signal) => {
    if (child !== drawer) return;
    drawer = undefined;
    for (const [ticket, answer] of waiting)
      answer({ ticket, error: `The drawer ended (${signal ?? code}).` });
  });
  return child;
}

function rest(): void {
  drawer?.channel?.unref();
  // In development the files change, and a new drawer reads them afresh.
  if (import.meta.env.DEV) {
    drawer?.disconnect();
    drawer = undefined;
  }
}

/** An example's graph as SVG, from a run at build time, so that a reader sees it with nothing loaded. */
export async function graphPreview(id: string): Promise<string | undefined> {
  const ticket = tickets++;
  drawer ??= startDrawer();
  drawer.channel?.ref();
  drawer.send({ ticket, id });
  const { svg, error } = await new Promise<Drawing>((answer) => waiting.set(ticket, answer));

  waiting.delete(ticket);
  if (waiting.size === 0) rest();
  if (error) throw new Error(`The graph of the example "${id}" could not be drawn. ${error}`);
  return svg || undefined;
}
