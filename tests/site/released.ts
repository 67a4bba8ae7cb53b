import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

/** Checks today's list against the one in `fixtures/`, to which lines are added and from which none is taken. */
export function expectReleased(file: string, current: string[]) {
  const released = readFileSync(new URL(`fixtures/${file}`, import.meta.url), 'utf8')
    .trim()
    .split(/\r?\n/);
  const lacking = (list, others) => others.filter((entry) => !list.includes(entry));
  expect(lacking(current, released), 'These were released, and must keep working').toEqual([]);
  expect(lacking(released, current), `Add these to tests/site/fixtures/${file}`).toEqual([]);
}
