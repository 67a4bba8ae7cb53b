import { HttpException } from '../exceptions/http-exception.ts';
import {
  BadRequestException,
  PayloadTooLargeException,
  UnsupportedMediaTypeException,
} from '../exceptions/status-exceptions.ts';
import type { Exchange } from '../server/exchange.ts';
import type { Bytes } from '../server/outcome.ts';
import { collectFields } from './fields.ts';

/** The refusal of a body past the limit. */
export function tooLarge(limit: number): HttpException {
  return new PayloadTooLargeException(`The body is larger than the limit of ${limit} bytes`);
}

/** Reads a stream whole, and gives up on the chunk that passes the limit. */
export async function readStream(stream: ReadableStream<Bytes>, limit: number): Promise<Bytes> {
  const reader = stream.getReader();
  const chunks: Bytes[] = [];
  let size = 0;
  for (let chunk; (chunk = (await reader.read()).value); chunks.push(chunk)) {
    if ((size += chunk.length) > limit) {
      reader.cancel().catch(() => {});
      throw tooLarge(limit);
    }
  }
  return chunks.length === 1 ? chunks[0]! : new Uint8Array(await new Blob(chunks).arrayBuffer());
}

function inflate(bytes: Bytes, encoding: string, limit: number): Promise<Bytes> {
  if (encoding !== 'gzip' && encoding !== 'deflate') {
    throw new UnsupportedMediaTypeException(`Unsupported content encoding "${encoding}"`);
  }
  return readStream(new Blob([bytes]).stream().pipeThrough(new DecompressionStream(encoding)), limit);
}

const utf8 = new TextDecoder('utf-8', { fatal: true });

function decodeText(bytes: Bytes, contentType: string): string {
  // A byte order mark is better evidence than the header, which tools often get wrong.
  const mark = { 0xfffe: 'utf-16le', 0xfeff: 'utf-16be', 0xefbb: 'utf-8' }[(bytes[0]! << 8) | bytes[1]!];
  const declared = /;\s*charset="?([^\s";]+)/.exec(contentType)?.[1] ?? 'utf-8';
  // Plain "utf-16" names no byte order, and text that starts with a zero byte has the big one.
  const charset = mark ?? (declared === 'utf-16' && !bytes[0] ? 'utf-16be' : declared);
  let decoder: TextDecoder | undefined;
  try {
    decoder = charset === 'utf-8' ? utf8 : new TextDecoder(charset, { fatal: true });
    return decoder.decode(bytes);
  } catch {
    throw decoder
      ? new BadRequestException(`The body is not valid ${charset}. Name its charset in Content-Type`)
      : new UnsupportedMediaTypeException(`Unsupported charset "${charset}"`);
  }
}

/** Drops the keys through which a later merge could reach a prototype. */
function withoutPrototypeKeys(key: string, value: unknown): unknown {
  const reaches = key === '__proto__' || (key === 'constructor' && Object.hasOwn(Object(value), 'prototype'));
  return reaches ? undefined : value;
}

/** Reads a request's body and parses it by its content type. A type that is not known gives the bytes. */
export async function readBody(
  exchange: Exchange,
  limit: number,
  parseForm: (text: string) => unknown,
): Promise<unknown> {
  const declaredType = exchange.header('content-type') ?? '';
  const type = declaredType.toLowerCase();
  const encoding = exchange.header('content-encoding')?.toLowerCase() ?? 'identity';
  try {
    let bytes = (exchange.bytes = await exchange.read(limit));
    if (encoding !== 'identity' && bytes.length) bytes = await inflate(bytes, encoding, limit);

    if (/^[^;]*[/+]json\s*(;|$)/.test(type)) {
      const text = decodeText(bytes, type) || '{}';
      return JSON.parse(text, /proto|\\u00[5-7]/.test(text) ? withoutPrototypeKeys : undefined);
    }
    if (type.startsWith('application/x-www-form-urlencoded')) return parseForm(decodeText(bytes, type));
    if (type.startsWith('multipart/form-data')) {
      return collectFields(
        await new Response(bytes, { headers: { 'content-type': declaredType } }).formData(),
      );
    }
    if (type.startsWith('text/')) return decodeText(bytes, type);
    return bytes.length ? bytes : undefined;
  } catch (cause) {
    throw cause instanceof HttpException
      ? cause
      : new BadRequestException((cause as Error).message, { cause });
  }
}
