/** The headings under which the sidebar lists the guides. A guide names its own in `section`. */
export const GUIDE_SECTIONS = [
  'Foundations',
  'Dynamic wiring',
  'HTTP',
  'In practice',
  'The playground',
] as const;

interface Listed {
  id: string;
  data: { sidebar?: { order?: number } };
}

/** Compares two pages of a folder as the sidebar does. */
export function bySidebarOrder(a: Listed, b: Listed): number {
  const order = ({ data }: Listed): number => data.sidebar?.order ?? Number.MAX_SAFE_INTEGER;
  return order(a) - order(b) || a.id.localeCompare(b.id);
}
