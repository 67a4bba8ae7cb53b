import type { CoreErrorCode } from '../errors/codes.ts';
import type { Binding, Dependency } from './binding.ts';
import type { ModuleNode } from './module-node.ts';

/** A wiring mistake, with the parts of the graph that it concerns. */
export interface Problem {
  code: CoreErrorCode;
  message: string;
  remedy: string;
  module?: ModuleNode;
  binding?: Binding;
  dependency?: Dependency;
  candidate?: Binding;
  /** Replaces the path from the root. */
  path?: string[];
}

/** `place` is a phrase such as "imports[1] of AppModule". */
export function undefinedReference(place: string, remedy: string): Problem {
  return {
    code: 'undefined-reference',
    message: `${place} is undefined. The usual cause is two files that import each other.`,
    remedy: `Break the circular file import, or ${remedy}.`,
  };
}
