import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { BuiltPart } from './cache.ts';
import { packageFolder } from './paths.ts';

/** esbuild, gzipped here because many static hosts would send all 14 MB of a `.wasm` file. */
export async function buildWasm(): Promise<BuiltPart> {
  const path = join(packageFolder('esbuild-wasm'), 'esbuild.wasm');
  const packed = await promisify(gzip)(await readFile(path), { level: 9 });
  // Not named `.gz`: servers take that for a precompressed copy of another file.
  return { assets: { 'esbuild.wasm.bin': packed }, inputs: [path] };
}
