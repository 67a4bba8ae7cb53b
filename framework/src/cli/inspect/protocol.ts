import type { ApplicationGraph } from '../../inspect/graph-types.ts';

/** What the command asks of the probe, which is the process that loads the user's code. */
export interface ProbeRequest {
  entry: string;
  exportName?: string;
  tsconfig?: string;
}

export interface Inspection {
  graph: ApplicationGraph;
  /** Where each problem's class is declared, such as `src/cart.ts:4`, in the order of `graph.problems`. */
  places: (string | null)[];
}

export type ProbeAnswer = Inspection | { failure: string };

/** The probe answers on a descriptor of its own, since the user's code may print. */
export const ANSWER_DESCRIPTOR = 3;
