// Of `@nestjs/common/constants`, only the keys under which Tenon stores the same thing. Importing another fails.
import { KEY } from '../../http/decorators/metadata.ts';

export { SSE_KEY as SSE_METADATA } from '../http/server-sent-events.ts';

export const MODULE_METADATA = {
  IMPORTS: 'imports',
  PROVIDERS: 'providers',
  CONTROLLERS: 'controllers',
  EXPORTS: 'exports',
} as const;

export const PARAMTYPES_METADATA = 'design:paramtypes';

export const {
  path: PATH_METADATA,
  method: METHOD_METADATA,
  status: HTTP_CODE_METADATA,
  canActivate: GUARDS_METADATA,
  intercept: INTERCEPTORS_METADATA,
  transform: PIPES_METADATA,
  catch: EXCEPTION_FILTERS_METADATA,
} = KEY;
