export { InjectLimiter, Limiter } from './limiter.js';
export type { Rule } from './limiter.js';
export { RateLimitModule } from './rate-limit.module.js';
export { Store } from './store.js';
