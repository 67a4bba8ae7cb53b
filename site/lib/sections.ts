/** The headings under which the sidebar lists the guides. A guide names its own in `section`. */
export const GUIDE_SECTIONS = [
  'Foundations',
  'Dynamic wiring',
  'HTTP',
  'In practice',
  'The playground',
] as const;
