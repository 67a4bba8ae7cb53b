// The JSDoc examples of `tenon/http` and `tenon/nest`, word for word, with what they need to run.
/* eslint-disable @typescript-eslint/no-unused-vars -- Some examples are handlers with no body. */
import request from 'supertest';
import { Module } from 'tenon';
import {
  bearerAuth,
  Body,
  Catch,
  Controller,
  cors,
  createHttpApplication,
  createParamDecorator,
  Delete,
  Get,
  HttpException,
  HttpStatus,
  Param,
  ParseIntPipe,
  Post,
  Put,
  setHttpHost,
  UseFilters,
  UseGuards,
  UseInterceptors,
  type CallHandler,
  type CanActivate,
  type ExceptionFilter,
  type ExecutionContext,
  type HttpContext,
  type HttpMiddleware,
  type HttpModule,
  type Interceptor,
  type Middleware,
  type MiddlewareConsumer,
  type NextMiddleware,
} from 'tenon/http';
import { NestFactory, Test } from 'tenon/nest';
import { afterEach, expect, test } from 'vitest';
import { z } from 'zod';

declare module 'tenon/http' {
  interface RequestState {
    tenant?: string;
  }
}

class UsersService {
  find = (id: number) => ({ id });
}

@Controller('users')
class UsersController {
  constructor(private users: UsersService) {}

  @Get(':id')
  findOne(@Param('id', ParseIntPipe) id: number) {
    return this.users.find(id);
  }
}

class AdminGuard implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    return context.switchToHttp().getContext().headers.get('x-role') === 'admin';
  }
}

class Envelope implements Interceptor {
  async intercept(_context: ExecutionContext, next: CallHandler) {
    return { data: await next.handle() };
  }
}

class OutOfStock extends Error {
  item = 'tea';
}

@Catch(OutOfStock)
class OutOfStockFilter implements ExceptionFilter {
  catch(error: OutOfStock): Response {
    return Response.json({ item: error.item }, { status: 409 });
  }
}

const NewUser = z.object({ name: z.string() });
const User = createParamDecorator((_data, context) => context.switchToHttp().getContext().state.user);

@Controller()
class OrdersController {
  @Get(['cats', 'orders/health'])
  @UseInterceptors(Envelope)
  list(@User() user = 'nobody') {
    return user;
  }

  @Get('orders/:id')
  findOne(@Param('id', ParseIntPipe) id: number) {}

  @Put('name')
  rename(@Body(z.object({ name: z.string() })) change: { name: string }) {}

  @Post('users')
  create(@Body(NewUser) user: z.infer<typeof NewUser>) {}

  @Post('orders')
  @UseFilters(OutOfStockFilter)
  order() {
    throw new OutOfStock();
  }

  @Delete('orders')
  @UseGuards(AdminGuard)
  clear() {
    throw new HttpException('Slow down', HttpStatus.TOO_MANY_REQUESTS);
    // 429 {"statusCode":429,"message":"Slow down"}
  }
}

@Module({ controllers: [UsersController, OrdersController], providers: [UsersService] })
class AppModule {}

const json = (method: string, body: object) => ({
  method,
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(body),
});

test.for<[string, RequestInit, number, string]>([
  ['/users/7', {}, 200, '{"id":7}'],
  ['/cats', {}, 200, '{"data":"nobody"}'],
  ['/orders/seven', {}, 400, 'numeric'],
  ['/name', json('PUT', { name: 1 }), 400, 'name'],
  ['/users', json('POST', {}), 400, 'name'],
  ['/orders', { method: 'POST' }, 409, '{"item":"tea"}'],
  ['/orders', { method: 'DELETE' }, 403, 'Forbidden'],
  [
    '/orders',
    { method: 'DELETE', headers: { 'x-role': 'admin' } },
    429,
    '{"statusCode":429,"message":"Slow down"}',
  ],
])('controllers and enhancers: %s with %j gives %i', async ([path, init, status, text]) => {
  const response = await (await createHttpApplication(AppModule)).fetch(path, init);
  expect([response.status, await response.text()]).toEqual([status, expect.stringContaining(text)]);
});

test('Middleware, cors, bearerAuth and createParamDecorator', async () => {
  const poweredBy: Middleware = async (ctx, next) => {
    const response = await next();
    response.headers.set('x-powered-by', 'Tenon');
    return response;
  };
  const sessions = { find: (token: string) => token.toUpperCase() };
  const app = await createHttpApplication(AppModule, { middleware: [poweredBy] });
  app.use(cors({ origin: ['https://shop.example'], credentials: true }));
  app.use(bearerAuth({ verify: (token) => sessions.find(token) }));

  const response = await app.fetch('/cats', {
    headers: { origin: 'https://shop.example', authorization: 'Bearer ada' },
  });
  expect(await response.json()).toEqual({ data: 'ADA' });
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'x-powered-by': 'Tenon',
    'access-control-allow-credentials': 'true',
  });
});

test('MiddlewareConsumer and RequestState', async () => {
  const audited: string[] = [];
  class AuditMiddleware implements HttpMiddleware {
    use(ctx: HttpContext, next: NextMiddleware) {
      audited.push(ctx.state.tenant?.trim() ?? ctx.path);
      return next();
    }
  }
  @Module({ controllers: [OrdersController] })
  class OrdersModule implements HttpModule {
    configure(consumer: MiddlewareConsumer) {
      consumer.apply(AuditMiddleware).exclude('orders/health').forRoutes(OrdersController);
    }
  }
  const app = await createHttpApplication(OrdersModule);
  await Promise.all([app.fetch('/orders/health'), app.fetch('/orders/7')]);
  expect(audited).toEqual(['/orders/7']);
});

/** Stands in for Deno, so that the samples that listen open no port. */
const Deno = {
  serve: ({ port }: { port: number }, _handler: (request: Request) => Promise<Response>) => ({
    addr: { port },
    shutdown: async () => {},
  }),
};

function hostOnDeno() {
  setHttpHost({
    async listen({ port, fetch }) {
      const server = Deno.serve({ port }, fetch);
      return { url: `http://localhost:${server.addr.port}`, close: () => server.shutdown() };
    },
  });
}

afterEach(() => setHttpHost(undefined));

test('setHttpHost and createHttpApplication', async () => {
  hostOnDeno();
  const app = await createHttpApplication(AppModule, { port: 3000, middleware: [cors()] });
  await app.listen();
  expect(await app.getUrl()).toBe('http://localhost:3000');
});

test('NestFactory', async () => {
  hostOnDeno();
  const app = await NestFactory.create(AppModule);
  await app.listen(3000);
  expect(await app.getUrl()).toBe('http://localhost:3000');
});

test('createNestApplication', async () => {
  @Controller('cats')
  class CatsController {
    @Get()
    list() {}
  }
  @Module({ controllers: [CatsController] })
  class AppModule {}

  const module = await Test.createTestingModule({ imports: [AppModule] }).compile();
  const app = await module.createNestApplication().init();
  await request(app.getHttpServer()).get('/cats').expect(200);
  await app.close();
});
