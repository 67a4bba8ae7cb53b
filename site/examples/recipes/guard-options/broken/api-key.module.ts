import { DynamicModule, Inject, Injectable, Module } from 'tenon';
import { CanActivate, ExecutionContext } from 'tenon/http';

@Injectable()
export class ApiKeyGuard implements CanActivate {
  constructor(@Inject('API_KEY') private key: string) {}

  canActivate(context: ExecutionContext) {
    const { headers } = context.switchToHttp().getContext();
    return headers.get('x-api-key') === this.key;
  }
}

@Module()
export class ApiKeyModule {
  static register(key: string): DynamicModule {
    return {
      module: ApiKeyModule,
      providers: [ApiKeyGuard, { provide: 'API_KEY', useValue: key }],
    };
  }
}
