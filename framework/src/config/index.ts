export type { ConfigChangeEvent, ConfigChanges } from './changes.ts';
export type { ConfigErrorCode } from './codes.ts';
export { ConditionalModule, type ConditionalModuleOptions } from './conditional-module.ts';
export { ConfigModule } from './config-module.ts';
export { ConfigService, type ConfigGetOptions } from './config-service.ts';
export { getDefaultParser } from './env/read-file.ts';
export { getConfigToken } from './namespace.ts';
export type { ConfigModuleOptions } from './options.ts';
export type { Path, PathValue } from './path.ts';
export {
  registerAs,
  type ConfigFactory,
  type ConfigFactoryKeyHost,
  type ConfigObject,
  type ConfigType,
} from './register-as.ts';
