export { ApplicationContext, createApplicationContext } from './application/application-context.ts';
export { LazyModuleLoader, type LazyModuleSource } from './application/lazy-module-loader.ts';
export { ModuleRef, type IntrospectionResult } from './application/module-ref.ts';
export type { ApplicationOptions } from './application/options.ts';
export type { GetOptions } from './application/provider-access.ts';
export {
  ContextIdFactory,
  type ContextId,
  type ContextIdResolver,
  type ContextIdResolverFn,
  type ContextIdStrategy,
  type DisposableContextId,
  type HostComponentInfo,
} from './build/context-id.ts';
export { ConfigurableModuleBuilder } from './configurable/builder.ts';
export type {
  ConfigurableFeatureHost,
  ConfigurableModuleAsyncOptions,
  ConfigurableModuleBuilderOptions,
  ConfigurableModuleCls,
  ConfigurableModuleHost,
  ConfigurableModuleOptionsFactory,
  FeatureTokens,
} from './configurable/types.ts';
export { forwardRef, type ForwardReference } from './declare/forward-ref.ts';
export { Inject, Injectable, Optional, type InjectableOptions } from './declare/injectable.ts';
export {
  configured,
  Global,
  Module,
  type ConfiguredModule,
  type DynamicModule,
  type ModuleImport,
  type ModuleMetadata,
} from './declare/module.ts';
export {
  factoryProvider,
  type ClassProvider,
  type ExistingProvider,
  type FactoryProvider,
  type InjectEntry,
  type OptionalFactoryDependency,
  type Provider,
  type ValueProvider,
} from './declare/provider.ts';
export { INQUIRER, REQUEST, Scope, type ScopeOptions } from './declare/scope.ts';
export { InjectionToken, type Abstract, type NamedToken, type Token, type Type } from './declare/token.ts';
export type { CoreErrorCode } from './errors/codes.ts';
export { TenonError } from './errors/tenon-error.ts';
export { WiringError } from './errors/wiring-error.ts';
export type {
  ApplicationEvent,
  EventSubject,
  HookName,
  ObservedApplication,
  Observer,
} from './inspect/events.ts';
export type {
  ApplicationGraph,
  GraphEdge,
  GraphModule,
  GraphProvider,
  ScopeName,
  WiringProblem,
} from './inspect/graph-types.ts';
export { inspectModule } from './inspect/inspect-module.ts';
export { observeApplications } from './inspect/reporter.ts';
export type {
  BeforeApplicationShutdown,
  OnApplicationBootstrap,
  OnApplicationShutdown,
  OnModuleDestroy,
  OnModuleInit,
} from './lifecycle/hooks.ts';
export type { ShutdownHooksOptions } from './lifecycle/signals.ts';
export { ConsoleLogger, type ConsoleLoggerOptions } from './logger/console-logger.ts';
export { LOG_LEVELS, type LoggerOption, type LoggerService, type LogLevel } from './logger/logger-service.ts';
export { Logger, LoggerFactory } from './logger/logger.ts';
export {
  DiscoveryModule,
  DiscoveryService,
  type DiscoverableDecorator,
  type DiscoveryOptions,
  type InstanceWrapper,
} from './metadata/discovery-service.ts';
export { MetadataScanner } from './metadata/metadata-scanner.ts';
export { Reflector, type CreateDecoratorOptions, type ReflectableDecorator } from './metadata/reflector.ts';
export { applyDecorators, SetMetadata, type CustomDecorator } from './metadata/set-metadata.ts';
