import { format, inspect } from 'node-inspect-extracted';
import type { Level } from './channel.ts';
import { formatTable } from './table.ts';

export interface ConsoleOutput {
  print(level: Level, text: string): void;
  clear(): void;
}

function formatDuration(milliseconds: number): string {
  return milliseconds < 1000
    ? `${Number(milliseconds.toFixed(3))}ms`
    : `${(milliseconds / 1000).toFixed(3)}s`;
}

/** A console that prints what Node's would. */
export function createConsole(output: ConsoleOutput): Omit<Console, 'Console'> {
  const counts = new Map<string, number>();
  const starts = new Map<string, number>();
  let indent = '';

  const printer =
    (level: Level) =>
    (...args: unknown[]): void => {
      const text = format(...args);
      output.print(level, indent ? indent + text.replaceAll('\n', `\n${indent}`) : text);
    };
  const [log, warn, error] = [printer('log'), printer('warn'), printer('error')];

  function group(...label: unknown[]): void {
    if (label.length > 0) log(...label);
    indent += '  ';
  }

  function timeLog(label = 'default', ...data: unknown[]): void {
    const start = starts.get(label);
    if (start === undefined) warn(`Warning: No such label '%s'`, label);
    else log('%s: %s', label, formatDuration(performance.now() - start), ...data);
  }

  return {
    log,
    warn,
    error,
    info: printer('info'),
    debug: printer('debug'),
    dirxml: log,
    dir: (value: unknown, options?: object) => log(inspect(value, { customInspect: false, ...options })),
    table: (data: unknown, columns?: readonly string[]) =>
      log(typeof data === 'object' && data !== null ? formatTable(data, columns && [...columns]) : data),
    group,
    groupCollapsed: group,
    groupEnd: () => void (indent = indent.slice(2)),
    count(label = 'default') {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log(`${label}: ${counts.get(label)}`);
    },
    countReset: (label = 'default') => void counts.delete(label),
    time: (label = 'default') => void starts.set(label, performance.now()),
    timeLog,
    timeEnd(label = 'default') {
      timeLog(label);
      starts.delete(label);
    },
    assert(condition?: unknown, ...data: unknown[]) {
      if (!condition) warn(data.length > 0 ? `Assertion failed: ${format(...data)}` : 'Assertion failed');
    },
    trace: (...args: unknown[]) => error(Object.assign(new Error(format(...args)), { name: 'Trace' }).stack),
    clear: () => output.clear(),
    timeStamp() {},
    profile() {},
    profileEnd() {},
  };
}
