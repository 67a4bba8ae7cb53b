import type { Untyped } from '../../../declare/token.ts';
import type { MaybePromise } from '../../../http/maybe-async.ts';
import { optionalPeer } from '../observables.ts';

// The `catch` beside each import is what tells a bundler that the package may be absent.
export const classValidator: () => MaybePromise<Untyped> = optionalPeer(
  'class-validator',
  'ValidationPipe',
  () => import('class-validator').catch((error: unknown) => Promise.reject(error)),
);

export const classTransformer: () => MaybePromise<Untyped> = optionalPeer(
  'class-transformer',
  'Converting to and from classes',
  () => import('class-transformer').catch((error: unknown) => Promise.reject(error)),
);
