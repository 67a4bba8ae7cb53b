// Typical NestJS code. It is only type-checked, against both NestJS and Tenon.
import {
  applyDecorators,
  BadRequestException,
  Body,
  Catch,
  ConfigurableModuleBuilder,
  ConsoleLogger,
  Controller,
  createParamDecorator,
  forwardRef,
  Get,
  HttpCode,
  HttpException,
  HttpStatus,
  Inject,
  Injectable,
  Logger,
  mixin,
  Module,
  Optional,
  Param,
  ParseIntPipe,
  Post,
  RequestMethod,
  Scope,
  SetMetadata,
  ShutdownSignal,
  UseGuards,
  ValidationPipe,
  VersioningType,
} from '@nestjs/common';
import type {
  Abstract,
  ArgumentMetadata,
  ArgumentsHost,
  BeforeApplicationShutdown,
  CallHandler,
  CanActivate,
  ClassProvider,
  ConfigurableModuleAsyncOptions,
  ContextType,
  CustomDecorator,
  DynamicModule,
  ExceptionFilter,
  ExecutionContext,
  ExistingProvider,
  FactoryProvider,
  ForwardReference,
  INestApplication,
  INestApplicationContext,
  InjectableOptions,
  InjectionToken,
  IntrospectionResult,
  LoggerService,
  LogLevel,
  MiddlewareConsumer,
  ModuleMetadata,
  NestApplicationOptions,
  NestInterceptor,
  NestMiddleware,
  NestModule,
  OnApplicationBootstrap,
  OnApplicationShutdown,
  OnModuleDestroy,
  OnModuleInit,
  OptionalFactoryDependency,
  PipeTransform,
  Provider,
  ScopeOptions,
  Type,
  ValueProvider,
} from '@nestjs/common';
import {
  ConfigModule,
  ConfigService,
  registerAs,
  type ConfigFactory,
  type ConfigModuleOptions,
  type ConfigType,
} from '@nestjs/config';
import {
  APP_GUARD,
  ContextIdFactory,
  DiscoveryService,
  HttpAdapterHost,
  INQUIRER,
  LazyModuleLoader,
  MetadataScanner,
  ModuleRef,
  NestApplicationContext,
  NestFactory,
  Reflector,
  REQUEST,
  type ContextId,
  type ContextIdResolver,
  type ContextIdResolverFn,
  type ContextIdStrategy,
  type HostComponentInfo,
} from '@nestjs/core';
import { Test, TestingModule, TestingModuleBuilder } from '@nestjs/testing';
import { map, type Observable } from 'rxjs';

interface MailOptions {
  host: string;
}
interface MailOptionsFactory {
  createMailOptions(): MailOptions | Promise<MailOptions>;
}
interface MailAsyncOptions extends Pick<ModuleMetadata, 'imports'> {
  useFactory?: (...args: any[]) => MailOptions | Promise<MailOptions>;
  inject?: FactoryProvider['inject'];
  useClass?: Type<MailOptionsFactory>;
  useExisting?: Type<MailOptionsFactory>;
}
const OPTIONS = Symbol('options');

@Module({})
export class MailModule {
  static forRootAsync(options: MailAsyncOptions): DynamicModule {
    const inject: (InjectionToken | OptionalFactoryDependency)[] = options.inject ?? [];
    const providers: Provider[] = options.useFactory
      ? [{ provide: OPTIONS, useFactory: options.useFactory, inject }]
      : [
          {
            provide: OPTIONS,
            useFactory: (factory: MailOptionsFactory) => factory.createMailOptions(),
            inject: [(options.useExisting ?? options.useClass)!],
          },
        ];
    const module: DynamicModule = {
      module: MailModule,
      imports: options.imports || [],
      providers,
      exports: providers,
    };
    module.imports?.push(
      ConfigModule,
      forwardRef(() => AppModule),
    );
    return module;
  }
}

export function tokenOf(provider: Provider): InjectionToken {
  if (typeof provider === 'function') return provider;
  if ('useFactory' in provider && provider.inject?.includes(OPTIONS)) return OPTIONS;
  return provider.provide;
}

export function nameOf(token: InjectionToken): string {
  return typeof token === 'function' ? token.name : token.toString();
}

export const asPlainToken = (
  provider: ValueProvider,
): string | symbol | Type | Abstract<unknown> | CallableFunction => provider.provide as string;

export type Shapes = [
  ClassProvider<object>,
  ExistingProvider,
  ForwardReference<() => Type>,
  ScopeOptions,
  InjectableOptions,
  ContextType,
  CustomDecorator<string>,
  Scope.REQUEST,
  RequestMethod.GET,
  HttpStatus.OK,
];
export type MailAsync = ConfigurableModuleAsyncOptions<MailOptions, 'createMailOptions'> & {
  isGlobal?: boolean;
};

export const { ConfigurableModuleClass, MODULE_OPTIONS_TOKEN, OPTIONS_TYPE, ASYNC_OPTIONS_TYPE } =
  new ConfigurableModuleBuilder<MailOptions>()
    .setClassMethodName('forRoot')
    .setFactoryMethodName('createMailOptions')
    .setExtras({ isGlobal: false }, (definition, extras) => ({ ...definition, global: extras.isGlobal }))
    .build();
export const optionsToken: string | symbol = MODULE_OPTIONS_TOKEN;

@Module({})
export class BuiltModule extends ConfigurableModuleClass {
  static override forRoot(options: typeof OPTIONS_TYPE): DynamicModule {
    return super.forRoot(options);
  }
  static override forRootAsync(options: typeof ASYNC_OPTIONS_TYPE): DynamicModule {
    return {
      ...super.forRootAsync(options),
      exports: [
        MODULE_OPTIONS_TOKEN,
        ...(options.imports ?? []).filter((entry) => typeof entry === 'function'),
      ],
    };
  }
}

const mailConfig = registerAs('mail', (): MailOptions => ({ host: 'smtp' }));
const namedConfig = registerAs<MailOptions>('named', () => ({ host: 'smtp' }));
const factories: ConfigFactory[] = [mailConfig, namedConfig];
const configOptions: ConfigModuleOptions = {
  isGlobal: true,
  load: factories,
  envFilePath: ['.env'],
  validate: (config: Record<string, unknown>) => config,
};

abstract class Clock {
  abstract now(): number;
}

@Injectable({ scope: Scope.DEFAULT })
export class Orders
  implements
    OnModuleInit,
    OnApplicationBootstrap,
    OnModuleDestroy,
    BeforeApplicationShutdown,
    OnApplicationShutdown
{
  private readonly logger = new Logger(Orders.name, { timestamp: true });
  @Inject(INQUIRER) private readonly parent!: object;

  constructor(
    @Inject(mailConfig.KEY) private readonly mail: ConfigType<typeof namedConfig>,
    @Optional() @Inject(REQUEST) private readonly request: unknown,
    private readonly config: ConfigService,
    private readonly typed: ConfigService<{ mail: MailOptions; PORT: number }, true>,
    private readonly ref: ModuleRef,
    private readonly lazy: LazyModuleLoader,
    private readonly discovery: DiscoveryService,
    private readonly scanner: MetadataScanner,
  ) {}

  async onModuleInit(): Promise<void> {
    const port: number = this.config.get<number>('PORT', 3000) + this.typed.get('PORT', { infer: true });
    const hosts: string[] = [
      this.config.getOrThrow('HOST'),
      this.config.get('HOST', 'a'),
      this.config.get<string>('HOST')!,
      this.typed.get('mail.host', { infer: true }),
      this.typed.get<MailOptions>('mail').host,
      this.mail.host,
    ];
    const clock: Clock = this.ref.get(Clock, { strict: false });
    const named: MailOptions = this.ref.get<MailOptions>(OPTIONS);
    const inferred: MailOptions = await this.ref.resolve('mail', ContextIdFactory.getByRequest({}), {
      strict: false,
    });
    const all: Orders[] = this.ref.get(Orders, { each: true });
    const result: IntrospectionResult = this.ref.introspect(Orders);
    const loaded: ModuleRef = await this.lazy.load(() => import('node:os').then(() => MailModule), {
      logger: false,
    });
    for (const { instance, metatype, name, host } of this.discovery.getProviders()) {
      this.logger.debug(
        this.scanner.getAllMethodNames(Object.getPrototypeOf(instance)),
        metatype?.name,
        name,
        host?.name,
      );
    }
    this.logger.error(
      'failed',
      port,
      hosts,
      clock.now(),
      named,
      inferred,
      all,
      Scope[result.scope],
      await loaded.create(Orders),
    );
  }
  onApplicationBootstrap() {}
  onModuleDestroy = async () => true;
  beforeApplicationShutdown(_signal?: string) {}
  onApplicationShutdown(_signal: string) {}
}

export class TenantStrategy implements ContextIdStrategy<{ tenant: string }> {
  attach(
    contextId: ContextId,
    request: { tenant: string },
  ): ContextIdResolverFn | ContextIdResolver | undefined {
    return {
      resolve: (info: HostComponentInfo) => (info.isTreeDurable ? ContextIdFactory.create() : contextId),
      payload: request,
    };
  }
}

export class PlainLogger implements LoggerService {
  log(_message: any, ..._rest: any[]) {}
  error(_message: string, _trace?: string) {}
  warn(_message: string) {}
  setLogLevels(_levels: LogLevel[]) {}
}

export class TaggedLogger extends ConsoleLogger {
  constructor() {
    super('Shop', { timestamp: true, logLevels: ['log'] });
  }
  override error(message: any, stack?: string, context?: string) {
    if (this.isLevelEnabled('error')) super.error(message, stack, context ?? this.context);
  }
}

const Roles = Reflector.createDecorator<string[]>();
const Public = () => SetMetadata('public', true);
const User = createParamDecorator(
  (key: string | undefined, context: ExecutionContext) =>
    context.switchToHttp().getRequest().user[key ?? 'id'],
);

@Injectable()
class RolesGuard implements CanActivate {
  constructor(private readonly reflector: Reflector) {}
  canActivate(context: ExecutionContext): boolean | Promise<boolean> | Observable<boolean> {
    const targets = [context.getHandler(), context.getClass()];
    const roles: string[] = [
      ...this.reflector.get(Roles, context.getHandler()),
      ...this.reflector.getAllAndMerge(Roles, targets),
      ...this.reflector.getAllAndMerge<string[]>('roles', targets),
    ];
    return (
      this.reflector.getAllAndOverride<boolean>('public', targets) ||
      (context.getType<ContextType | 'graphql'>() === 'http' && roles.length > 0)
    );
  }
}

function OwnerGuard(): Type<CanActivate> {
  class Guard implements CanActivate {
    canActivate = () => true;
  }
  return mixin(Guard);
}
const Auth = (...roles: string[]) => applyDecorators(Roles(roles), UseGuards(RolesGuard, OwnerGuard()));

export class Wrap<T> implements NestInterceptor<T, { data: T }> {
  intercept(_context: ExecutionContext, next: CallHandler<T>): Observable<{ data: T }> {
    return next.handle().pipe(map((data) => ({ data })));
  }
}

export class Trim implements PipeTransform<string, string> {
  transform(value: string, { type }: ArgumentMetadata) {
    if (type !== 'body') throw new BadRequestException('no', { cause: value });
    return value.trim();
  }
}

@Catch(HttpException)
export class Filter implements ExceptionFilter<HttpException> {
  constructor(private readonly adapter: HttpAdapterHost) {}
  catch(exception: HttpException, host: ArgumentsHost) {
    this.adapter.httpAdapter.reply(
      host.switchToHttp().getResponse(),
      exception.getResponse(),
      exception.getStatus(),
    );
  }
}

class Trace implements NestMiddleware {
  use(_request: { url: string }, _response: unknown, next: () => void) {
    next();
  }
}

@Auth('staff')
@Controller({ path: 'orders', version: '1' })
class OrdersController {
  @Public() @Get(':id') find(@Param('id', ParseIntPipe) _id: number) {}
  @Auth('admin') @Post() @HttpCode(HttpStatus.NO_CONTENT) place(
    @Body(Trim) _body: string,
    @User('name') _user: string,
  ) {}
}

@Module({
  imports: [
    ConfigModule.forRoot(configOptions),
    BuiltModule.forRootAsync(mailConfig.asProvider()),
    BuiltModule.forRoot({ host: 'a', isGlobal: true }),
  ],
  controllers: [OrdersController],
  providers: [
    Orders,
    { provide: APP_GUARD, useClass: RolesGuard },
    { provide: Clock, useValue: Date },
    { provide: 'alias', useExisting: Clock },
  ],
  exports: [Clock, 'alias', ConfigModule],
})
export class AppModule implements NestModule {
  configure(consumer: MiddlewareConsumer) {
    consumer
      .apply(Trace)
      .exclude({ path: 'health', method: RequestMethod.GET })
      .forRoutes(OrdersController, '*path');
  }
}

export async function bootstrap(options: NestApplicationOptions): Promise<void> {
  const app: INestApplication = await NestFactory.create<INestApplication>(AppModule, {
    ...options,
    bufferLogs: true,
    abortOnError: false,
    snapshot: false,
  });
  app.useLogger(app.get(TaggedLogger));
  app.enableVersioning({ type: VersioningType.URI });
  app
    .useGlobalPipes(new ValidationPipe({ whitelist: true }))
    .useGlobalFilters(new Filter(app.get(HttpAdapterHost)))
    .setGlobalPrefix('api');
  app.enableShutdownHooks([ShutdownSignal.SIGTERM]);
  await app.listen(process.env.PORT ?? 3000, '127.0.0.1');
  const context: INestApplicationContext = await NestFactory.createApplicationContext(AppModule, {
    logger: ['error', 'warn'],
    autoFlushLogs: true,
  });
  if (context instanceof NestApplicationContext)
    await context.select(AppModule).get(Orders, { strict: true }).onModuleInit();
  ContextIdFactory.apply(new TenantStrategy());
  Logger.flush();
}

export async function testing(): Promise<INestApplication<import('node:http').Server>> {
  const builder: TestingModuleBuilder = Test.createTestingModule({ imports: [AppModule] })
    .overrideProvider(Clock)
    .useFactory({ factory: (config: ConfigService) => config, inject: [ConfigService] })
    .overrideGuard(RolesGuard)
    .useValue({})
    .overrideModule(MailModule)
    .useModule(BuiltModule)
    .useMocker((token) => (token === Orders ? {} : typeof token === 'function' ? token.name : undefined))
    .setLogger(new PlainLogger());
  const module: TestingModule = await builder.compile();
  module.get<Orders>(Orders).onApplicationBootstrap();
  return module.createNestApplication();
}
