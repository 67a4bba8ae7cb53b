// The process behind graph-preview.ts: it is sent the ids of examples, and answers with their graphs.
import type { ApplicationGraph } from 'tenon';
import { cached, type BuiltPart } from '../../playground/build/cache.ts';
import { renderGraphSvg } from '../../playground/panels/graph/render.ts';
import { listExampleIds } from './examples.ts';
import { filesUnder } from './files.ts';
import { NodeRunner, sourcesOf } from './node-runner/runner.ts';

export interface Drawing {
  ticket: number;
  /** Empty for an example that makes no application. */
  svg?: string;
  error?: string;
}

const SHARED_INPUTS = filesUnder('framework/src', 'playground/panels', 'site/lib');
const PHONE_PANEL = { width: 300, height: 256 };

let runner: NodeRunner | undefined;

function scaleOnPhone(svg: string): number {
  const [, width, height] = /viewBox="0 0 (\d+) (\d+)"/.exec(svg) ?? [];
  return Math.min(1, PHONE_PANEL.width / Number(width), PHONE_PANEL.height / Number(height));
}

/** The graph from left to right, and from the top down too if a phone can show that clearly larger. */
function drawingsOf(graph: ApplicationGraph): string {
  const wide = renderGraphSvg(graph);
  const tall = renderGraphSvg(graph, { direction: 'down' });
  if (scaleOnPhone(tall) < 1.15 * scaleOnPhone(wide)) return wide;
  return (
    wide.replace('<svg', '<svg class="not-on-phone"') + tall.replace('<svg', '<svg class="only-on-phone"')
  );
}

async function draw(id: string): Promise<BuiltPart> {
  runner ??= new NodeRunner(listExampleIds().flatMap(sourcesOf));
  const { graph } = await runner.run(id);
  return {
    assets: { svg: graph ? drawingsOf(graph) : '' },
    inputs: [...SHARED_INPUTS, ...filesUnder(`site/examples/${id}`)],
  };
}

process.on('message', async ({ ticket, id }: { ticket: number; id: string }) => {
  const drawing = await cached(`graph-${encodeURIComponent(id)}`, () => draw(id)).catch((error) => ({
    error: String(error),
  }));
  if (process.connected) process.send?.({ ticket, ...drawing });
});
process.on('SIGINT', () => process.exit());
process.on('exit', () => runner?.[Symbol.dispose]());
