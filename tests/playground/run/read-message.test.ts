import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readMessage } from '../../../playground/run/read-message.ts';

const read = (message: unknown) => readMessage(JSON.stringify(message));

test('a message of the right shape is read as it was sent', () => {
  const message = { type: 'console', level: 'warn', text: '<b>text</b>' };
  expect(read(message)).toEqual(message);
});

test.for([
  { type: 'console', level: 'log', text: { toString: 1 } },
  { type: 'console', level: '"><img>', text: '' },
  { type: 'finished', result: { status: 'ok', output: 'forged' } },
  { type: 'constructor' },
  { type: 'ended', problem: { kind: 'runtime', message: '', code: '../../elsewhere' } },
  { type: 'listening', url: '', routes: [null] },
  { type: 'application', application: 0, time: 0, event: { type: 'graph', graph: { root: '' } } },
  { type: 'note', message: 'x'.repeat(6_000_000) },
])('message %# is refused', (message) => {
  expect(read(message)).toBeUndefined();
});

test('anything else is refused without an error', () => {
  const anything = fc.oneof(fc.anything(), fc.json());
  fc.assert(
    fc.property(anything, (data) => readMessage(data) === undefined),
    { seed: 1 },
  );
});
