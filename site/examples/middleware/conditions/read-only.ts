import { Injectable } from 'tenon';
import {
  HttpContext,
  HttpMiddleware,
  NextMiddleware,
  ServiceUnavailableException,
} from 'tenon/http';

@Injectable()
export class Maintenance {
  readonly active = true;
}

@Injectable()
export class ReadOnly implements HttpMiddleware {
  constructor(private maintenance: Maintenance) {}

  use(ctx: HttpContext, next: NextMiddleware) {
    if (ctx.method === 'GET' || !this.maintenance.active) return next();
    throw new ServiceUnavailableException('Orders are read-only for now');
  }
}
