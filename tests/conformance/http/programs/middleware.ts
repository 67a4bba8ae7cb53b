// Which requests a module's middleware sees, in what order, and what it can do.
import { AsyncLocalStorage } from 'node:async_hooks';
import {
  Controller,
  ForbiddenException,
  Get,
  Global,
  Inject,
  Injectable,
  type MiddlewareConsumer,
  Module,
  type NestMiddleware,
  type NestModule,
  Post,
  Req,
  RequestMethod,
  Scope,
} from '@nestjs/common';
import { NestFactory, REQUEST } from '@nestjs/core';
import { json, print, steps } from '../client.ts';

const mark = (name: string) => (_req: unknown, _res: unknown, next: () => void) => (steps.push(name), next());
const storage = new AsyncLocalStorage<string>();

@Injectable({ scope: Scope.REQUEST })
class Visit {
  seen: string[] = [];
  constructor(@Inject(REQUEST) readonly request: any) {}
}

@Injectable()
class Greeter implements NestMiddleware {
  constructor(
    private visit: Visit,
    @Inject('GREETING') private greeting: string,
  ) {}

  async use(req: any, res: any, next: () => void) {
    await Promise.resolve();
    this.visit.seen.push(this.greeting);
    req.user = 'ada';
    res.setHeader('x-greeting', this.greeting);
    res.on('finish', () => steps.push(`finish ${res.statusCode} ${res.get('content-length')}`));
    storage.run('stored', next);
  }
}

@Controller('cats')
class Cats {
  constructor(private visit: Visit) {}
  @Get(':id') one(@Req() req: any) {
    return [req.user, this.visit.seen, this.visit.request === req, storage.getStore()];
  }
  @Post() add(@Req() req: any) {
    return req.body;
  }
}

@Module({})
class Deep implements NestModule {
  configure(consumer: MiddlewareConsumer) {
    consumer.apply(mark('deep')).forRoutes('*');
  }
}

@Module({ imports: [Deep] })
class Near implements NestModule {
  async configure(consumer: MiddlewareConsumer) {
    await Promise.resolve();
    consumer.apply(mark('near')).forRoutes('{*all}');
  }
}

@Module({})
class Sibling implements NestModule {
  configure(consumer: MiddlewareConsumer) {
    consumer.apply(mark('sibling')).forRoutes('*all');
  }
}

@Global()
@Module({})
class Everywhere implements NestModule {
  configure(consumer: MiddlewareConsumer) {
    consumer.apply(mark('global-module')).forRoutes({ path: '*', method: RequestMethod.ALL });
  }
}

@Module({
  imports: [Near, Sibling, Everywhere],
  controllers: [Cats],
  providers: [Visit, { provide: 'GREETING', useValue: 'hi' }],
})
class App implements NestModule {
  configure(consumer: MiddlewareConsumer) {
    consumer.apply(mark('text'), mark('second')).forRoutes('cats').apply(mark('root')).forRoutes('/');
    consumer.apply(mark('get')).forRoutes({ path: 'cats', method: RequestMethod.GET });
    consumer.apply(mark('all')).forRoutes({ path: 'cats', method: RequestMethod.ALL });
    consumer.apply(mark('star')).forRoutes('cats/*');
    consumer
      .apply(mark('excluding'))
      .exclude('cats/1', { path: 'cats', method: RequestMethod.POST }, 'cats/2/{*rest}')
      .forRoutes('cats');
    consumer
      .apply((req: any, _res: any, next: any) => (steps.push(`param ${req.params.key}`), next()))
      .forRoutes('cats/:key');
    consumer.apply(Greeter).forRoutes(Cats);
    consumer
      .apply((req: any, _res: any, next: any) => ((req.body = { wrapped: req.body }), next()))
      .forRoutes({ path: 'cats', method: RequestMethod.POST });
    consumer.apply((_req: any, res: any) => res.status(401).json({ stopped: true })).forRoutes('stop');
    consumer
      .apply((_req: any, _res: any, next: any) => next(new ForbiddenException('passed')))
      .forRoutes('pass');
    consumer
      .apply(async () => {
        throw new ForbiddenException('thrown');
      })
      .forRoutes('throw');
  }
}

const app = await NestFactory.create(App, { logger: false });
app.use(mark('use'));
app.use('/cats/1', mark('mounted'));
app.use('/health', (_req: any, res: any) => res.send('up'));
await print(app, [
  ...'/cats/1 /CATS/3/ /cats/2/x /catsx /stop /pass /throw /health'.split(' '),
  ['/cats', json({ a: 1 })],
  ['/cats/1', { method: 'HEAD' }],
]);

const prefixed = await NestFactory.create(App, { logger: false });
prefixed.setGlobalPrefix('api');
await print(prefixed, ['/api/cats/1', '/api/cats/3', '/api/other']);
