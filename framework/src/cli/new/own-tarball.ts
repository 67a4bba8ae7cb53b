import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createTar } from 'nanotar';
import { listFiles } from '../files.ts';
import { PACKAGE_ROOT, readManifest } from '../own-package.ts';

const ALWAYS_PACKED = ['README.md', 'LICENSE'];

/** The running Tenon as a tarball that npm installs. The same files always give the same archive. */
export function packOwnTarball(): Buffer {
  const paths = [
    ...ALWAYS_PACKED.filter((name) => existsSync(join(PACKAGE_ROOT, name))),
    ...readManifest().files.flatMap((folder) =>
      listFiles(join(PACKAGE_ROOT, folder)).map((path) => `${folder}/${path}`),
    ),
  ];
  // Its scripts serve only the repository, and npm would ask the user to approve `prepare`.
  const manifest = JSON.stringify({ ...readManifest(), scripts: undefined }, null, 2);
  const entries = [
    { name: 'package/package.json', data: `${manifest}\n` },
    ...paths.map((path) => ({ name: `package/${path}`, data: readFileSync(join(PACKAGE_ROOT, path)) })),
  ];
  // An archive ends with two empty blocks, for which nanotar does not always leave room.
  return gzipSync(Buffer.concat([createTar(entries, { attrs: { mtime: 0 } }), Buffer.alloc(1024)]));
}
