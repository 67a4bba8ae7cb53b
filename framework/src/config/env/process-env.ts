import type { Variables } from '../options.ts';

/** Stands in where there is no `process`, as in a browser. */
const detached: Variables = {};

/** What validation was given for the values that it changed. It belongs to the process, as they do. */
const conversions = new Map<string, { input: string; output: string }>();

export function processEnv(): Variables {
  return globalThis.process?.env ?? detached;
}

export function readVariable(name: string): string | undefined {
  const value = processEnv()[name];
  return typeof value === 'string' ? value : undefined;
}

/** A copy of the environment as it was before validation, so that no value is converted twice. */
export function readVariables(): Variables {
  const variables = { ...processEnv() };
  for (const [name, { input, output }] of conversions)
    if (variables[name] === output) variables[name] = input;
  return variables;
}

/** Writes a value that has a form as text, and leaves out any other. */
export function writeVariable(name: string, value: unknown, input?: unknown): void {
  if (!['string', 'number', 'boolean'].includes(typeof value)) return;
  const output = String(value);
  processEnv()[name] = output;
  if (typeof input === 'string' && input !== output) conversions.set(name, { input, output });
  else conversions.delete(name);
}
