import { BadRequestException } from 'tenon/http';

const TENANTS = ['north', 'south'];

/** A real application takes the tenant from the caller's credentials. */
export function tenantOf(request: Request) {
  const tenant = request.headers.get('x-tenant') ?? '';
  if (TENANTS.includes(tenant)) return tenant;
  throw new BadRequestException('Unknown tenant');
}

export class Connection {
  static #opened = 0;
  readonly number = ++Connection.#opened;

  private constructor(readonly tenant: string) {}

  static async open(tenant: string) {
    console.log('connect to', tenant);
    return new Connection(tenant);
  }

  async [Symbol.asyncDispose]() {
    console.log('disconnect from', this.tenant);
  }
}
