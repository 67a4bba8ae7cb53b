// Runs before each example, in its process. It reports to the runner on file descriptor 3.
import { writeSync } from 'node:fs';
import { observeApplications, type ApplicationGraph } from 'tenon';
import { setHttpHost } from 'tenon/http';

/** What a run tells beyond what it prints. */
export interface Report {
  /** The uncaught error that ended it. */
  error?: string;
  /** The last graph of its last application. */
  graph?: ApplicationGraph;
}

const report: Report = {};

observeApplications((event) => {
  if (event.type === 'graph') report.graph = event.graph;
});

// No socket, as in the playground: examples run side by side, and one that listens still ends.
setHttpHost({
  listen: async ({ port }) => ({ url: `http://localhost:${port || 3000}`, close: async () => {} }),
});

process.on('uncaughtException', (error) => {
  report.error = String(error);
  process.exit(1);
});
process.on('exit', () => writeSync(3, JSON.stringify(report)));
