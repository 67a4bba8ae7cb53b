import { element, TO_MARKDOWN, type MarkdownNode } from './elements.ts';
import { readFence } from './fence.ts';

/** Options of {@link remarkTenon}. */
export interface RemarkTenonOptions {
  /**
   * The address of the Tenon site that runs the examples, such as `https://example.com/tenon/`. Its
   * `embed.js` is added to each page that has an example. Without it, add that script yourself.
   */
  site?: string;
}

const ENTRY_FILE = 'main.ts';

interface Example {
  place: string;
  blocks: Map<string, MarkdownNode>;
  options: Record<string, string>;
}

function exampleNode({ place, blocks, options }: Example): MarkdownNode {
  const several = blocks.size > 1;
  if (several && !blocks.has(ENTRY_FILE)) {
    throw new Error(
      `${place}: an example runs from ${ENTRY_FILE}. Mark one of its blocks with file=${ENTRY_FILE}.`,
    );
  }
  const figures = [...blocks].map(([file, code]) => {
    const caption = element('figcaption', {}, [{ type: 'text', value: file }]);
    return element('figure', { 'data-file': file }, several ? [caption, code] : [code]);
  });
  const attributes = Object.entries(options).map(([name, value]) => [`data-${name}`, value]);
  return element('div', { 'data-tenon': '1', ...Object.fromEntries(attributes) }, figures);
}

/** Wraps the marked blocks under a node, and says whether there were any. */
function markExamples(parent: MarkdownNode, path: string): boolean {
  const items: (MarkdownNode | Example)[] = [];
  let found = false;
  for (const node of parent.children ?? []) {
    const place = `${path}:${node.position?.start.line ?? 1}`;
    const fence = node.type === 'code' ? readFence(node.meta ?? '', place) : undefined;
    if (!fence) {
      if (node.children && markExamples(node, path)) found = true;
      items.push(node);
      continue;
    }
    found = true;
    const file = fence.file ?? ENTRY_FILE;
    const last = items.at(-1);
    if (last && 'blocks' in last && !last.blocks.has(file)) {
      last.blocks.set(file, node);
      Object.assign(last.options, fence.options);
    } else {
      items.push({ place, blocks: new Map([[file, node]]), options: fence.options });
    }
  }
  parent.children = items.map((item) => ('blocks' in item ? exampleNode(item) : item));
  return found;
}

/**
 * A remark plugin that turns fenced code blocks marked `tenon` into live examples. Marked blocks that
 * follow one another are the files of one example. They stay code blocks, highlighted as any other,
 * until the site's `embed.js` runs.
 *
 * @example
 * ```ts
 * import remarkTenon from 'tenon/remark';
 *
 * const processor = remark().use(remarkTenon, { site: 'https://example.com/tenon/' });
 * ```
 */
export function remarkTenon(
  this: unknown,
  { site }: RemarkTenonOptions = {},
): (tree: { type: string }, file?: { path?: string }) => undefined {
  const settings = (this as { data?(): { toMarkdownExtensions?: object[] } } | undefined)?.data?.();
  if (settings) (settings.toMarkdownExtensions ??= []).push(TO_MARKDOWN);
  return (tree: MarkdownNode, file) => {
    if (markExamples(tree, file?.path ?? 'Markdown') && site !== undefined) {
      tree.children?.push(element('script', { async: true, src: `${site.replace(/\/+$/, '')}/embed.js` }));
    }
  };
}
