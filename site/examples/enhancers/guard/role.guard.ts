import { Injectable, Reflector } from 'tenon';
import { CanActivate, ExecutionContext } from 'tenon/http';

export const Role = Reflector.createDecorator<'reader' | 'editor'>();

const ROLES = new Map([
  ['reader-key', 'reader'],
  ['editor-key', 'editor'],
]);

@Injectable()
export class RoleGuard implements CanActivate {
  constructor(private reflector: Reflector) {}

  canActivate(context: ExecutionContext) {
    const places = [context.getHandler(), context.getClass()];
    const needed = this.reflector.getAllAndOverride(Role, places);
    const { headers } = context.switchToHttp().getContext();
    return !needed || ROLES.get(headers.get('x-api-key') ?? '') === needed;
  }
}
