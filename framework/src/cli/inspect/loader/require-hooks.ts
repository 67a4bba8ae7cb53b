// Node 20 has no public hooks for `require`, so this uses the internals that every compiler hook does.
import Module, { createRequire } from 'node:module';
import type { ProjectLoader } from './project-loader.ts';
import { TYPESCRIPT_EXTENSIONS } from './specifiers.ts';

interface CompilableModule {
  _compile(code: string, file: string, format: string): void;
}

interface Internals {
  _resolveFilename(
    specifier: string,
    parent: Module | undefined,
    isMain: boolean,
    options?: { paths?: string[] },
  ): string;
  _extensions: Record<string, (module: CompilableModule, file: string) => void>;
}

export function hookRequire(loader: ProjectLoader): void {
  const internals = Module as unknown as Internals;
  const resolveFilename = internals._resolveFilename;
  let isResolving = false;

  function resolveNatively(specifier: string, importer: string): string {
    isResolving = true;
    try {
      return createRequire(importer).resolve(specifier);
    } finally {
      isResolving = false;
    }
  }

  internals._resolveFilename = (specifier, parent, isMain, options) => {
    if (isResolving || !parent?.filename || options?.paths) {
      return resolveFilename.call(internals, specifier, parent, isMain, options);
    }
    const failures: unknown[] = [];
    for (const attempt of loader.attempts(specifier, parent.filename)) {
      try {
        return 'file' in attempt ? attempt.file : resolveNatively(attempt.specifier, attempt.importer);
      } catch (error) {
        failures.push(error);
      }
    }
    throw failures[0];
  };

  for (const extension of TYPESCRIPT_EXTENSIONS) {
    internals._extensions[extension] = (module, file) =>
      module._compile(loader.compiler.compile(file), file, loader.compiler.formatOf(file));
  }
}
