// The built site travels as one Brotli stream: a line of JSON that lists the files, then their bytes.
// Pages share most of their markup, so this is far smaller than compressing each file.
import { join } from 'node:path';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import { PACKAGE_ROOT } from '../own-package.ts';

export interface Manual {
  /** The path under which the site was built to be served, with a slash at both ends. */
  base: string;
  files: Map<string, Buffer>;
}

interface Contents {
  base: string;
  sizes: [path: string, size: number][];
}

export const MANUAL_FILE = join(PACKAGE_ROOT, 'framework/dist/manual.br');

export function packManual({ base, files }: Manual): Buffer {
  const contents: Contents = { base, sizes: [...files].map(([path, { length }]) => [path, length]) };
  const bytes = Buffer.concat([Buffer.from(`${JSON.stringify(contents)}\n`), ...files.values()]);
  return brotliCompressSync(bytes, {
    // Higher qualities take ten times as long, in every build and every install from git.
    params: { [constants.BROTLI_PARAM_QUALITY]: 9, [constants.BROTLI_PARAM_LGWIN]: 24 },
  });
}

export function unpackManual(packed: Buffer): Manual {
  const bytes = brotliDecompressSync(packed, { chunkSize: 1 << 20 });
  let offset = bytes.indexOf('\n') + 1;
  const { base, sizes } = JSON.parse(bytes.toString('utf8', 0, offset)) as Contents;
  return {
    base,
    files: new Map(sizes.map(([path, size]) => [path, bytes.subarray(offset, (offset += size))])),
  };
}
