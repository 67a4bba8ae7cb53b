import type { AstroIntegration } from 'astro';

/** Sets `import.meta.env.TYPES_ONLY` in `astro check` and `astro sync`, which need no generated pages. */
export function typesOnlyFlag(): AstroIntegration {
  return {
    name: 'types-only-flag',
    hooks: {
      'astro:config:setup': ({ command, updateConfig }) => {
        updateConfig({ vite: { define: { 'import.meta.env.TYPES_ONLY': String(command === 'sync') } } });
      },
    },
  };
}
