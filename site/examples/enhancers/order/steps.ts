import { CallHandler, ExecutionContext, Middleware } from 'tenon/http';

export const middleware: Middleware = async (_ctx, next) => {
  console.log('middleware');
  const response = await next();
  console.log('middleware again:', response.status);
  return response;
};

export class Guard {
  canActivate() {
    console.log('  guard');
    return true;
  }
}

export class Wrapper {
  async intercept(_context: ExecutionContext, next: CallHandler) {
    console.log('  interceptor');
    const value = await next.handle();
    console.log('  interceptor again:', value);
    return value;
  }
}

export class Pipe {
  transform(value: string) {
    console.log('    pipe');
    return Number(value);
  }
}

export class Filter {
  catch(error: Error) {
    console.log('  filter:', error.message);
    return { failed: true };
  }
}
