// What `@nestjs/common`, `core` and `testing` resolve to, deep paths included, once a project has switched.
export * from '../index.ts';
export { MODULE_METADATA, PARAMTYPES_METADATA } from './constants.ts';
export {
  isEmpty,
  isFunction,
  isNil,
  isNumber,
  isObject,
  isPlainObject,
  isString,
  isSymbol,
  isUndefined,
} from './shared-utils.ts';
