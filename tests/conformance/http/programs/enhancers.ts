// The order and the scopes of guards, interceptors, pipes and filters.
import {
  type ArgumentMetadata,
  type ArgumentsHost,
  BadRequestException,
  type CallHandler,
  Catch,
  ConflictException,
  Controller,
  type ExecutionContext,
  Get,
  GoneException,
  HttpException,
  Inject,
  Injectable,
  type MiddlewareConsumer,
  Module,
  Param,
  Query,
  RequestTimeoutException,
  Scope,
  SetMetadata,
  UseFilters,
  UseGuards,
  UseInterceptors,
  UsePipes,
} from '@nestjs/common';
import {
  APP_FILTER,
  APP_GUARD,
  APP_INTERCEPTOR,
  APP_PIPE,
  BaseExceptionFilter,
  HttpAdapterHost,
  NestFactory,
  Reflector,
  REQUEST,
} from '@nestjs/core';
import { catchError, map, of, retry, tap, throwError, timeout } from 'rxjs';
import { print, steps } from '../client.ts';

const guard = (name: string) => ({ canActivate: () => steps.push(`guard ${name}`) > 0 });
const pipe = (name: string) => ({
  transform: (value: unknown, { type, data, metatype }: ArgumentMetadata) => (
    steps.push(`pipe ${name} ${type}:${data}:${metatype?.name}`),
    `${value}+${name}`
  ),
});
const interceptor = (name: string) => ({
  intercept: (_context: ExecutionContext, next: CallHandler) => (
    steps.push(`in ${name}`),
    next.handle().pipe(tap(() => steps.push(`out ${name}`)))
  ),
});
const around = (intercept: (next: CallHandler) => any) =>
  UseInterceptors({ intercept: (_context: ExecutionContext, next: CallHandler) => intercept(next) });

function filter(name: string, ...types: any[]) {
  @Catch(...types)
  class Filter {
    catch(error: HttpException, host: ArgumentsHost) {
      const http = host.switchToHttp();
      http
        .getResponse()
        .status(error.getStatus())
        .json({ by: name, path: http.getRequest().originalUrl, type: host.getType() });
    }
  }
  return Filter;
}

@Injectable({ scope: Scope.REQUEST })
class Roles {
  constructor(
    private reflector: Reflector,
    @Inject(REQUEST) private request: any,
  ) {}
  canActivate(context: ExecutionContext) {
    const role = this.reflector.getAllAndOverride('role', [context.getHandler(), context.getClass()]);
    steps.push(`roles ${context.getClass().name}.${context.getHandler().name}`);
    return of(!role || role === this.request.query.role);
  }
}

@Injectable({ scope: Scope.REQUEST })
class Counted {
  #calls = 0;
  transform() {
    return ++this.#calls;
  }
}

@Catch(GoneException)
class Inherits extends BaseExceptionFilter {
  override catch(error: unknown, host: ArgumentsHost) {
    steps.push('inherits');
    super.catch(error, host);
  }
}

@Catch(RangeError)
class ThroughAdapter {
  constructor(private adapterHost: HttpAdapterHost) {}
  catch(error: Error, host: ArgumentsHost) {
    const { httpAdapter } = this.adapterHost;
    const http = host.switchToHttp();
    httpAdapter.reply(
      http.getResponse(),
      { error: error.message, url: httpAdapter.getRequestUrl(http.getRequest()) },
      416,
    );
  }
}

@Catch(SyntaxError)
class Converts {
  catch() {
    throw new BadRequestException('converted');
  }
}

@Controller('order')
@UseGuards(guard('class'))
@UseInterceptors(interceptor('class'))
@UsePipes(pipe('class'))
class Order {
  @Get(':a')
  @UseGuards(guard('upper'))
  @UseGuards(guard('first'), guard('second'))
  @UseInterceptors(interceptor('method'))
  @UsePipes(pipe('method'))
  get(@Param('a', pipe('own')) a: string, @Query('b') b: number) {
    return [a, b];
  }
}

@Controller('child')
@UseGuards(guard('child'))
class Child extends Order {}

@Controller()
@UseFilters(filter('class', ConflictException), Inherits)
class Cases {
  #tries = 0;
  @Get('admin') @SetMetadata('role', 'admin') admin() {
    return 'in';
  }
  @Get('counted') counted(@Query('a', Counted) a: number, @Query('b', Counted) b: number) {
    return [a, b];
  }
  @Get('cached') @around(() => of('cached')) cached() {
    steps.push('never');
  }
  @Get('async') @around(async (next) => next.handle().pipe(map((n) => n + 1))) later() {
    return of(1, 2);
  }
  @Get('recover') @around((next) => next.handle().pipe(catchError(() => of('recovered')))) recover() {
    throw new Error();
  }
  @Get('retry') @around((next) => next.handle().pipe(retry(2))) retry() {
    if (++this.#tries < 3) throw new Error();
    return this.#tries;
  }
  @Get('timeout')
  @around((next) =>
    next.handle().pipe(
      timeout(5),
      catchError(() => throwError(() => new RequestTimeoutException())),
    ),
  )
  slow() {
    return new Promise(() => {});
  }
  @Get('method-filter') @UseFilters(filter('earlier'), filter('later', ConflictException)) methodFilter() {
    throw new ConflictException();
  }
  @Get('class-filter') classFilter() {
    throw new ConflictException();
  }
  @Get('global-filter') globalFilter() {
    throw new BadRequestException();
  }
  @Get('gone') gone() {
    throw new GoneException();
  }
  @Get('range') range() {
    throw new RangeError('too far');
  }
  @Get('converted') @UseFilters(Converts) converted() {
    throw new SyntaxError();
  }
}

@Module({
  controllers: [Order, Child, Cases],
  providers: [
    { provide: APP_GUARD, useClass: Roles },
    { provide: APP_GUARD, useValue: guard('app') },
    { provide: APP_PIPE, useValue: pipe('app') },
    { provide: APP_INTERCEPTOR, useFactory: () => interceptor('app') },
    { provide: APP_FILTER, useClass: filter('app', HttpException) },
    { provide: APP_FILTER, useClass: ThroughAdapter },
  ],
})
class App {
  configure(consumer: MiddlewareConsumer) {
    consumer
      .apply(() => {
        throw new ConflictException();
      })
      .forRoutes('from-middleware');
  }
}

const app = await NestFactory.create(App, { logger: false });
app.useGlobalGuards(guard('used')).useGlobalPipes(pipe('used')).useGlobalInterceptors(interceptor('used'));
app.useGlobalFilters(new (filter('used', BadRequestException))());
await print(app, [
  ...'/order/x?b=y /child/x /admin /admin?role=admin /counted /counted /cached /async /recover /retry /timeout'.split(
    ' ',
  ),
  ...'/method-filter /class-filter /global-filter /gone /range /converted /from-middleware /missing'.split(
    ' ',
  ),
]);
