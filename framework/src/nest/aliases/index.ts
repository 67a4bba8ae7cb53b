// What `@nestjs/common`, `core` and `testing` resolve to, deep paths included, once a project has switched.
export * from '../index.ts';
export {
  EXCEPTION_FILTERS_METADATA,
  GUARDS_METADATA,
  HTTP_CODE_METADATA,
  INTERCEPTORS_METADATA,
  METHOD_METADATA,
  MODULE_METADATA,
  PARAMTYPES_METADATA,
  PATH_METADATA,
  PIPES_METADATA,
  SSE_METADATA,
} from './constants.ts';
export { Injector, ModulesContainer } from './internals.ts';
export {
  extendArrayMetadata,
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
