import type { SourceLocation } from '../project/files.ts';
import { asLine, asNumber, asRecord } from './untrusted.ts';

/** Where the module or provider with this graph id is declared, from the `declarations` of a graph event. */
export function locate(declarations: unknown, id: string): SourceLocation | undefined {
  const { file, line, column } = asRecord(asRecord(asRecord(declarations)[id]).location);
  if (typeof file !== 'string') return undefined;
  return { file: asLine(file, 500), line: asNumber(line) ?? 1, column: asNumber(column) ?? 1 };
}
