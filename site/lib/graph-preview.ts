import { renderGraphSvg } from '../../playground/panels/graph/render.ts';
import { listExampleIds } from './examples.ts';
import { NodeRunner, sourcesOf } from './node-runner/runner.ts';

let shared: NodeRunner | undefined;

/** A build compiles all the examples once, as one program. */
function buildRunner(): NodeRunner {
  if (!shared) {
    shared = new NodeRunner(listExampleIds().flatMap(sourcesOf));
    process.once('exit', () => shared?.[Symbol.dispose]());
  }
  return shared;
}

/** An example's graph as SVG, from a run at build time, so that a reader sees it with nothing loaded. */
export async function graphPreview(id: string): Promise<string | undefined> {
  // In development the files change, so each preview reads them afresh.
  using fresh = import.meta.env.DEV ? new NodeRunner(sourcesOf(id)) : undefined;
  const { graph } = await (fresh ?? buildRunner()).run(id);
  return graph && renderGraphSvg(graph);
}
