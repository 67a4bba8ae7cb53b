// `node --import tenon/register main.js` runs a NestJS application on Tenon without changing a file.
import Module from 'node:module';
import { fileURLToPath } from 'node:url';
import { ALIASES_URL, resolve } from './hooks.ts';
import { isReplaced } from './replaced.ts';

if (Module.registerHooks) {
  Module.registerHooks({ resolve });
} else {
  // Before Node 22.15 hooks cover only `import`, and `require` has no public way in.
  Module.register('./hooks.js', import.meta.url);
  const loader = Module as unknown as { _resolveFilename(request: string, ...rest: unknown[]): string };
  const resolveFilename = loader._resolveFilename;
  loader._resolveFilename = (request, ...rest) =>
    isReplaced(request) ? fileURLToPath(ALIASES_URL) : resolveFilename.call(loader, request, ...rest);
}
