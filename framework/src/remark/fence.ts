/** What the words after a fence's language say, as in `ts tenon file=main.ts panel=graph`. */
export interface Fence {
  /** The name of the file that the block holds. */
  file?: string;
  /** Options of the example, as the names and values of its `data-` attributes. */
  options: Record<string, string>;
}

const WORD = /([^\s=]+)(?:=(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
const CHOICES = {
  theme: ['auto', 'light', 'dark'],
  panel: ['console', 'graph', 'timeline', 'requests'],
};

/** Gives nothing for a block that is not marked. Words that are for other plugins are passed over. */
export function readFence(meta: string, place: string): Fence | undefined {
  const words = new Map(
    [...meta.matchAll(WORD)].map((match) => [match[1], match[2] ?? match[3] ?? match[4] ?? '']),
  );
  if (!words.has('tenon')) return undefined;
  const file = words.get('file') || words.get('title') || undefined;
  const options: Fence['options'] = {};
  for (const [name, choices] of Object.entries(CHOICES)) {
    const value = words.get(name);
    if (value === undefined) continue;
    if (!choices.includes(value)) {
      throw new Error(`${place}: "${value}" is not a ${name}. Use one of: ${choices.join(', ')}.`);
    }
    options[name] = value;
  }
  for (const flag of ['readonly', 'autorun']) if (words.has(flag)) options[flag] = words.get(flag)!;
  if (file && words.has('open')) options.file = file;
  return { file, options };
}
