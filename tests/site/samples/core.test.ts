// The JSDoc examples of `tenon`, `tenon/config` and `tenon/testing`, word for word, with what they need to run.
import {
  ConfigurableModuleBuilder,
  configured,
  ContextIdFactory,
  createApplicationContext,
  DiscoveryService,
  factoryProvider,
  forwardRef,
  Inject,
  Injectable,
  InjectionToken,
  inspectModule,
  LazyModuleLoader,
  Logger,
  LoggerFactory,
  Module,
  ModuleRef,
  Reflector,
  Scope,
  SetMetadata,
  type ApplicationOptions,
  type ModuleMetadata,
} from 'tenon';
import { ConditionalModule, ConfigModule, ConfigService, registerAs, type ConfigType } from 'tenon/config';
import { Test } from 'tenon/testing';
import { expect, expectTypeOf, test, vi } from 'vitest';

function start(metadata: ModuleMetadata, options?: ApplicationOptions) {
  @Module(metadata)
  class AppModule {}
  return createApplicationContext(AppModule, options);
}

class Stock {
  count = () => 0;
}

@Module({ providers: [Stock], exports: [Stock] })
class StockModule {}

@Injectable()
class Orders {
  constructor(private stock: Stock) {}
}

@Module({ imports: [StockModule], providers: [Orders], exports: [Orders] })
class OrdersModule {}

test('Module, Injectable and inspectModule', async () => {
  const AppModule = OrdersModule;
  const { problems } = await inspectModule(AppModule);
  expect(problems).toEqual([]);
  expect((await createApplicationContext(AppModule)).get(Orders)['stock']).toBeInstanceOf(Stock);
});

test('Test', async () => {
  const module = await Test.createTestingModule({ imports: [OrdersModule] })
    .overrideProvider(Stock)
    .useValue({ count: () => 3 })
    .compile();
  expect(module.get(Orders)['stock'].count()).toBe(3);
});

test('createApplicationContext', async () => {
  const place = vi.fn();
  class Orders {
    place = place;
  }
  @Module({ providers: [Orders] })
  class AppModule {}

  await using app = await createApplicationContext(AppModule);
  app.get(Orders).place('tea');
  expect(place).toHaveBeenCalledWith('tea');
});

test('configured', async () => {
  @Module()
  class DatabaseModule {}
  @Module({ imports: [configured(DatabaseModule)], providers: [Orders] })
  class OrdersModule {}

  const app = await start({
    imports: [OrdersModule, { module: DatabaseModule, providers: [Stock], exports: [Stock] }],
  });
  expect(app.get(Orders)['stock']).toBe(app.get(Stock));
});

test('Inject and factoryProvider', async () => {
  class Settings {
    url = 'https://api.example';
  }
  class Client {
    constructor(@Inject('API_URL') private url: string) {}
  }
  const URL_TOKEN = 'API_URL';
  const provider = factoryProvider({
    provide: URL_TOKEN,
    inject: [Settings],
    useFactory: (settings) => settings.url,
  });
  const app = await start({ providers: [Client, Settings, provider] });
  expect(app.get(Client)['url']).toBe('https://api.example');
});

test('InjectionToken', async () => {
  const PORT = new InjectionToken<number>('PORT');
  const app = await start({ providers: [{ provide: PORT, useValue: 80 }] });
  const port = app.get(PORT); // a number
  expectTypeOf(port).toBeNumber();
  expect(port).toBe(80);
});

test('forwardRef', async () => {
  class Invoices {
    constructor(@Inject(forwardRef(() => Orders)) private orders: Orders) {}
  }
  const app = await start({ providers: [Invoices, Orders, Stock] });
  expect(app.get(Invoices)['orders']).toBe(app.get(Orders));
});

test('LazyModuleLoader', async () => {
  const loader = (await start({})).get(LazyModuleLoader);
  const { Renderer } = await import('./reports.module');
  const reports = await loader.load(() => import('./reports.module').then((file) => file.ReportsModule));
  const renderer = reports.get(Renderer);
  expect(renderer).toBeInstanceOf(Renderer);
});

test('ModuleRef and ContextIdFactory', async () => {
  class CsvExporter {}
  class JsonExporter {}
  @Injectable({ scope: Scope.REQUEST })
  class Basket {}
  const moduleRef = (await start({ providers: [CsvExporter, JsonExporter, Basket] })).get(ModuleRef);

  const format = 'csv';
  const exporter = moduleRef.get(format === 'csv' ? CsvExporter : JsonExporter);
  expect(exporter).toBeInstanceOf(CsvExporter);

  await using context = ContextIdFactory.create();
  const basket = await moduleRef.resolve(Basket, context);
  expect(await moduleRef.resolve(Basket, context)).toBe(basket);
});

test('ConfigurableModuleBuilder', async () => {
  type MailOptions = { from: string };
  const { ConfigurableModuleClass, MODULE_OPTIONS_TOKEN } = new ConfigurableModuleBuilder<MailOptions>()
    .setClassMethodName('forRoot')
    .build();

  class Mailer {
    constructor(@Inject(MODULE_OPTIONS_TOKEN) readonly options: MailOptions) {}
  }
  @Module({ providers: [Mailer], exports: [Mailer] })
  class MailModule extends ConfigurableModuleClass {}

  const app = await start({ imports: [MailModule.forRoot({ from: 'shop' })] });
  expect(app.get(Mailer).options).toEqual({ from: 'shop' });
});

test('setFeature', async () => {
  class Repository {}
  const builder = new ConfigurableModuleBuilder<object>();
  const withFeature = builder.setFeature<{ table: string; ttl: number }, 'table'>(({ table }) => ({
    providers: [{ provide: table, useClass: Repository }],
    exports: [table],
  }));
  @Module()
  class DatabaseModule extends withFeature.build().ConfigurableModuleClass {}

  const app = await start({
    imports: [DatabaseModule.register({}), DatabaseModule.forFeature({ table: 'books', ttl: 1 })],
  });
  expect(app.get('books')).toBeInstanceOf(Repository);
});

test('Logger and LoggerFactory', async () => {
  class Refunds {
    private readonly logger = new Logger(Orders.name);
  }
  @Injectable()
  class Payments {
    logger: Logger;
    constructor(loggers: LoggerFactory) {
      this.logger = loggers.create(Orders);
    }
  }
  const logger = { log: vi.fn(), warn: vi.fn(), error: vi.fn() };
  const app = await start({ providers: [Refunds, Payments] }, { logger });
  app.get(Refunds)['logger'].log('refunded');
  app.get(Payments).logger.log('paid');
  expect(logger.log.mock.calls).toEqual([
    ['refunded', 'Orders'],
    ['paid', 'Orders'],
  ]);
});

test('DiscoveryService', async () => {
  const Job = DiscoveryService.createDecorator<string>();
  @Job('nightly')
  class Backup {}
  const discovery = (await start({ providers: [Backup, Stock] })).get(DiscoveryService);
  const jobs = discovery.getProviders({ metadataKey: Job.KEY });
  expect(jobs.map(({ token }) => token)).toEqual([Backup]);
});

test('Reflector', () => {
  const Roles = Reflector.createDecorator<string[]>();
  class Admin {
    @Roles(['owner'])
    purge() {}
  }
  const [reflector, context] = [new Reflector(), { getHandler: () => Admin.prototype.purge }];
  const roles = reflector.get(Roles, context.getHandler());
  expect(roles).toEqual(['owner']);
});

test('SetMetadata', () => {
  const Roles = (...roles: string[]) => SetMetadata('roles', roles);
  @Roles('owner')
  class Admin {}
  expect(new Reflector().get('roles', Admin)).toEqual(['owner']);
});

export const mailConfig = registerAs('mail', () => ({ host: process.env.MAIL_HOST ?? 'localhost' }));

test('ConfigModule, registerAs and ConfigType', async () => {
  class Mailer {
    constructor(@Inject(mailConfig.KEY) private mail: ConfigType<typeof mailConfig>) {}
  }
  @Module({ imports: [ConfigModule.forRoot({ isGlobal: true, load: [mailConfig] })] })
  class AppModule {}

  vi.stubEnv('MAIL_HOST', 'smtp.example');
  const app = await start({ imports: [AppModule], providers: [Mailer] });
  expect(app.get(Mailer)['mail']).toEqual({ host: 'smtp.example' });
});

test('ConfigService', async () => {
  @Injectable()
  class Mailer {
    port: number;
    constructor(config: ConfigService<{ mail: { port: number } }, true>) {
      this.port = config.get('mail.port'); // a number
    }
  }
  const app = await start({
    imports: [ConfigModule.forRoot({ load: [() => ({ mail: { port: 25 } })] })],
    providers: [Mailer],
  });
  expect(app.get(Mailer).port).toBe(25);
});

test('ConditionalModule', async () => {
  const MetricsModule = StockModule;
  vi.stubEnv('USE_METRICS', 'true');
  const app = await start({
    imports: [ConfigModule.forRoot(), ConditionalModule.registerWhen(MetricsModule, 'USE_METRICS')],
  });
  expect(app.get(Stock)).toBeInstanceOf(Stock);
});
