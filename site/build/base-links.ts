import type { HastPluginDefinition } from 'satteri';

/** Lets pages link to `/guides/x/` whatever sub-path the site is built for. */
export function baseLinks(base: string): HastPluginDefinition {
  return {
    name: 'base-links',
    element: {
      filter: ['a'],
      visit(node, context) {
        const { href } = node.properties;
        if (typeof href === 'string' && /^\/(?!\/)/.test(href)) {
          context.setProperty(node, 'href', base + href.slice(1));
        }
      },
    },
  };
}
