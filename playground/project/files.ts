/** A project's text by path, such as `users/users.module.ts`. */
export type Files = Record<string, string>;

export const ENTRY_FILE = 'main.ts';

/** A place in a project's file, or in the framework's source (a path under `tenon/`). Counts from 1. */
export interface SourceLocation {
  file: string;
  line: number;
  column: number;
  endLine?: number;
  endColumn?: number;
}
