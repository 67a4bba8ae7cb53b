import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';

/** In order of preference. */
export const ENCODERS = {
  br: (bytes: Buffer) =>
    promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 4 } }),
  gzip: (bytes: Buffer) => promisify(gzip)(bytes),
  identity: (bytes: Buffer) => Promise.resolve(bytes),
} satisfies Record<string, (bytes: Buffer) => Promise<Buffer>>;

export type Encoding = keyof typeof ENCODERS;

/** The encoding to which an `Accept-Encoding` header gives the most weight. */
export function chooseEncoding(header = ''): Encoding {
  const weights = new Map(
    header.split(',').map((entry) => {
      const [name, weight = '1'] = entry.toLowerCase().replaceAll(/\s/g, '').split(';q=');
      return [name, Number(weight) || 0];
    }),
  );
  const weightOf = (name: Encoding): number => weights.get(name) ?? weights.get('*') ?? 0;
  const offered = (Object.keys(ENCODERS) as Encoding[]).filter((name) => weightOf(name) > 0);
  return offered.sort((a, b) => weightOf(b) - weightOf(a))[0] ?? 'identity';
}
