import { defineCommand, readChoice } from '../command.ts';
import { ENTRY_HELP, ENTRY_OPTIONS, inspectEntry } from './inspect-entry.ts';
import { toMermaid } from './mermaid.ts';

export const command = defineCommand({
  about: `Prints the modules, providers and injections, without starting the application. Mistakes are in the graph.

${ENTRY_HELP}`,
  arguments: ['entry'],
  options: {
    format: { value: 'FORMAT', short: 'f', about: 'json or mermaid (default: json)' },
    ...ENTRY_OPTIONS,
  },
  run({ entry }, options) {
    const format = readChoice('--format', options.format ?? 'json', ['json', 'mermaid']);
    const { graph, problems } = inspectEntry(entry, options);
    console.log(format === 'json' ? JSON.stringify(graph, null, 2) : toMermaid(graph));
    if (problems.length > 0) console.error('The wiring has mistakes. "tenon check" explains them.');
    return 0;
  },
});
