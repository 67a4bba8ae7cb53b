// Declares `Astro.locals.starlightRoute`.
import '@astrojs/starlight';
