import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { chooseEncoding } from '../../http/request/accept.ts';

/** In order of preference. */
export const ENCODERS = {
  br: (bytes: Buffer) =>
    promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 4 } }),
  gzip: (bytes: Buffer) => promisify(gzip)(bytes),
  identity: (bytes: Buffer) => Promise.resolve(bytes),
} satisfies Record<string, (bytes: Buffer) => Promise<Buffer>>;

export type Encoding = keyof typeof ENCODERS;

/** The encoding in which to answer a request with this `Accept-Encoding` header. */
export function encodingFor(header: string | undefined): Encoding {
  return chooseEncoding(Object.keys(ENCODERS) as Encoding[], header) ?? 'identity';
}
