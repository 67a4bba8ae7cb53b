/** As much of a Markdown syntax tree's node as the plugin reads or writes. */
export interface MarkdownNode {
  type: string;
  children?: MarkdownNode[];
  value?: string;
  meta?: string | null | undefined;
  position?: { start: { line: number } } | undefined;
}

interface ElementNode extends MarkdownNode {
  data: { hName: string; hProperties: Record<string, string | true> };
}

const ELEMENT = 'tenonElement';

/** A node that remark-rehype and MDX turn into this HTML element, with no need to allow raw HTML. */
export function element(
  hName: string,
  hProperties: ElementNode['data']['hProperties'],
  children: MarkdownNode[] = [],
): ElementNode {
  return { type: ELEMENT, data: { hName, hProperties }, children };
}

const escape = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

interface Serializer {
  containerFlow(node: MarkdownNode, info: unknown): string;
}

function writeElement(node: ElementNode, _parent: unknown, state: Serializer, info: unknown): string {
  const { hName, hProperties } = node.data;
  const attributes = Object.entries(hProperties).map(([name, value]) =>
    value === true ? ` ${name}` : ` ${name}="${escape(value)}"`,
  );
  const [first = { type: 'text' }] = node.children ?? [];
  const content =
    first.type === 'text' ? escape(first.value ?? '') : `\n\n${state.containerFlow(node, info)}\n\n`;
  return `<${hName}${attributes.join('')}>${content}</${hName}>`;
}

/** Lets remark write those nodes back as Markdown, where they are HTML around the fenced blocks. */
export const TO_MARKDOWN: object = { handlers: { [ELEMENT]: writeElement } };
