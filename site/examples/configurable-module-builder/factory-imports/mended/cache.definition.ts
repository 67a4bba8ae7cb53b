import { ConfigurableModuleBuilder } from 'tenon';

export interface CacheOptions {
  seconds: number;
}

export const { ConfigurableModuleClass, MODULE_OPTIONS_TOKEN } =
  new ConfigurableModuleBuilder<CacheOptions>().build();
