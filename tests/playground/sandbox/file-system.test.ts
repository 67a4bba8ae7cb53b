import { expect, test } from 'vitest';
import { createFileSystem } from '../../../playground/sandbox/file-system.ts';

const fs = createFileSystem({ '.env': 'NAME=Küche', 'config/.env.test': '' });

test.for(['.env', './.env', '/.env', 'config/../.env', new URL('file:///.env')])('%s is read', (path) => {
  expect(fs.readFileSync(path, 'utf8')).toBe('NAME=Küche');
  expect([...fs.readFileSync(path)]).toEqual([...Buffer.from('NAME=Küche')]);
});

test('folders and empty files exist, and nothing else does', () => {
  expect(['config', 'config/.env.test'].map(fs.existsSync)).toEqual([true, true]);
  expect(['conf', '../.env', 'constructor'].map(fs.existsSync)).toEqual([false, false, false]);
  expect(() => fs.readFileSync('constructor')).toThrow(expect.objectContaining({ code: 'ENOENT' }));
});
