// The helpers that libraries import from `@nestjs/common/utils`.

export { appendMetadata as extendArrayMetadata } from '../../http/decorators/metadata.ts';

export const isUndefined = (value: unknown): value is undefined => value === undefined;
export const isNil = (value: unknown): value is null | undefined => value === undefined || value === null;
export const isString = (value: unknown): value is string => typeof value === 'string';
export const isNumber = (value: unknown): value is number => typeof value === 'number';
export const isSymbol = (value: unknown): value is symbol => typeof value === 'symbol';
export const isFunction = (value: unknown): value is CallableFunction => typeof value === 'function';
export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
export const isEmpty = (list: ArrayLike<unknown> | null | undefined): boolean => !list?.length;

export function isPlainObject(value: unknown): value is object {
  return isObject(value) && [null, Object.prototype].includes(Object.getPrototypeOf(value));
}
