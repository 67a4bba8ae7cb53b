import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { getDefaultParser as getDotenvParser } from '@nestjs/config';
import fc from 'fast-check';
import { Logger } from 'tenon';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { expandVariables } from '../../../framework/src/config/env/expand.ts';
import { parseEnv } from '../../../framework/src/config/env/parse.ts';
import { readEnvFile } from '../../../framework/src/config/env/read-file.ts';

const folder = mkdtempSync(join(tmpdir(), 'tenon-env-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

function read(content: string | Buffer) {
  const path = join(folder, '.env');
  writeFileSync(path, content);
  return readEnvFile(path, undefined);
}

const TEXT = 'NAME=Café 茶\n# Réglages\nexport KEY="one\ntwo" # a comment\nPORT = 3000\n';
const VALUES = { NAME: 'Café 茶', KEY: 'one\ntwo', PORT: '3000' };
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.for(
  Object.entries({
    clean: TEXT,
    'a byte-order mark': `\ufeff${TEXT}`,
    'two files joined, each with its mark': `\ufeff${TEXT.replace('PORT', '\ufeffPORT')}`,
    CRLF: TEXT.replaceAll('\n', '\r\n'),
    CR: TEXT.replaceAll('\n', '\r'),
    'no final newline': TEXT.trimEnd(),
    'UTF-16LE': utf16(`\ufeff${TEXT}`),
    'UTF-16BE': utf16(`\ufeff${TEXT}`).swap16(),
    'UTF-16LE with no mark': utf16(TEXT),
    'UTF-16BE with no mark': utf16(TEXT).swap16(),
    'odd spaces': TEXT.replace('PORT = 3000', '\u200b\tPORT\u00a0=\u3000 3000\u00a0\u200b'),
    'a comment in Windows-1252': Buffer.concat([Buffer.from('# é\n', 'latin1'), Buffer.from(TEXT)]),
  }),
)('a file with %s gives the same values', ([, content]) => {
  const warn = vi.spyOn(Logger, 'warn');
  expect(read(content)).toEqual(VALUES);
  expect(warn).not.toHaveBeenCalled();
});

describe('what cannot be read', () => {
  test.for([
    ['a code page', Buffer.from('A=1\nPASSWORD=sécret', 'latin1'), 'line 2: the value of PASSWORD'],
    ['UTF-16 added to UTF-8', Buffer.concat([Buffer.from('A=1\n'), utf16('B=sécret')]), 'line 2'],
  ] as const)('%s is refused by its line, without the value', ([, content, place]) => {
    expect(() => read(content)).toThrow(place);
    expect(() => read(content)).toThrow(
      expect.objectContaining({ code: 'unreadable-env-file', message: expect.not.stringContaining('cret') }),
    );
  });

  test('a folder is refused, and a missing file is not', () => {
    expect(() => readEnvFile(folder, undefined)).toThrow(
      expect.objectContaining({ code: 'unreadable-env-file' }),
    );
    expect(readEnvFile(join(folder, 'none'), undefined)).toEqual({});
  });

  test('doubtful lines get a warning that quotes no value', () => {
    const warn = vi.spyOn(Logger, 'warn').mockImplementation(() => {});
    expect(read('A="x\ny"\nB secret\nC=“secret”\nD="secret\n')).toEqual({
      A: 'x\ny',
      C: '“secret”',
      D: '"secret',
    });
    expect(warn.mock.calls.map(([message]) => message.slice(message.indexOf('line')))).toEqual([
      'line 3: this is not NAME=value or a comment, and is ignored.',
      'line 4: the value of C has curly quotes, which stay in it.',
      'line 5: the value of D does not end with its closing quote.',
    ]);
  });
});

test('it reads files as dotenv does', () => {
  const piece = fc.constantFrom('a', 'b c', ' ', '#', '=', '"', "'", '`', '\\', '\\n', '$X', 'é', ':');
  const line = fc
    .tuple(
      fc.constantFrom('', ' ', 'export ', '# '),
      fc.constantFrom('A', 'B_1', 'c.d-e'),
      fc.constantFrom('=', ' = ', ': '),
      fc.constantFrom('', '"', "'", '`'),
      fc.array(piece, { maxLength: 5 }),
      fc.constantFrom('', '', '\nmore'),
      fc.constantFrom('', ' ', ' # note'),
    )
    .map(([start, name, equals, quote, pieces, more, end]) =>
      [start, name, equals, quote, ...pieces, quote && more, quote, end].join(''),
    );
  const dotenv = getDotenvParser();
  fc.assert(
    fc.property(fc.array(line, { maxLength: 4 }), (lines) => {
      const text = lines.join('\n');
      const ours = Object.fromEntries(parseEnv(text).entries.map(({ name, value }) => [name, value]));
      expect(ours).toEqual(dotenv(Buffer.from(text)));
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test.for([
  ['${LATER}/$SET', 'later/set'],
  ['${NONE:-${SET}}-${SET:-x}-${NONE-y}', 'set-set-y'],
  ['${SET:+on}${NONE:+on}', 'on'],
  ['\\$SET $ 5$ $(date) ${SET ${NONE:-x', '$SET $ 5$ $(date) ${SET ${NONE:-x'],
  ['${VALUE}:${LOOP}', ':'],
  ['$DOLLARS', 'a$SET'],
  ['$constructor', ''],
] as const)('%s expands to %s', ([VALUE, expected]) => {
  const templates = { VALUE, LATER: 'later', LOOP: '$VALUE' };
  expect(expandVariables(templates, { SET: 'set', DOLLARS: 'a$SET' }).VALUE).toBe(expected);
});
