export { InjectLimiter, Limiter } from './limiter';
export type { Rule } from './limiter';
export { RateLimitModule } from './rate-limit.module';
export { Store } from './store';
