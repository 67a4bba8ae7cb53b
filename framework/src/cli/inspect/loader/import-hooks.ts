// Node runs these hooks on a thread of their own.
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { ProbeRequest } from '../protocol.ts';
import { ProjectLoader } from './project-loader.ts';
import { isTypeScript } from './specifiers.ts';

let loader: ProjectLoader;

export const initialize: InitializeHook<ProbeRequest> = (request) => {
  loader = new ProjectLoader(request);
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  if (!context.parentURL?.startsWith('file:')) return next(specifier, context);
  const failures: unknown[] = [];
  for (const attempt of loader.attempts(specifier, fileURLToPath(context.parentURL))) {
    try {
      return await ('file' in attempt
        ? next(pathToFileURL(attempt.file).href, context)
        : next(attempt.specifier, { ...context, parentURL: pathToFileURL(attempt.importer).href }));
    } catch (error) {
      failures.push(error);
    }
  }
  throw failures[0];
};

export const load: LoadHook = (url, context, next) => {
  const file = url.startsWith('file:') ? fileURLToPath(url) : '';
  // Bundlers and CommonJS allow this without `with { type: 'json' }`.
  if (file.endsWith('.json')) return next(url, { ...context, importAttributes: { type: 'json' } });
  if (!isTypeScript(file)) return next(url, context);
  const format = loader.compiler.formatOf(file);
  // Without a source, Node hands a CommonJS file to `require`.
  return {
    format,
    source: format === 'module' ? loader.compiler.compile(file) : undefined,
    shortCircuit: true,
  };
};
