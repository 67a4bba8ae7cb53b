import { expect, test } from 'vitest';
import { entryOf } from '../../playground/panels/timeline/entries.ts';

test('a failure names the hook, and its message is one bounded line', () => {
  const entry = entryOf({
    type: 'error',
    hook: 'onModuleInit',
    name: 'Db',
    message: `a\nb${'c'.repeat(1e6)}`,
  });
  expect(entry).toMatchObject({ stage: 'onModuleInit threw', tone: 'error', subject: { name: 'Db' } });
  expect(entry!.remark).toMatch(/^a bc{496}…$/);
});

test('what is built for a request stands apart from what is built at start', () => {
  expect(entryOf({ type: 'construct', context: 0 })!.stage).not.toBe(entryOf({ type: 'construct' })!.stage);
});

test.for([
  null,
  1,
  { type: 'other' },
  { type: 'hook', hook: 'constructor' },
  { type: 'lazy', phase: '__proto__' },
])('%j is no entry', (event) => expect(entryOf(event)).toBeUndefined());
