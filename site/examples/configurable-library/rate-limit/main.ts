import { createApplicationContext, Module } from 'tenon';
import {
  InjectLimiter,
  Limiter,
  RateLimitModule,
} from './rate-limit/index.js';

@Module({
  imports: [RateLimitModule.forFeature({ name: 'login', limit: 2 })],
})
class LoginModule {
  constructor(@InjectLimiter('login') limiter: Limiter) {
    for (const attempt of [1, 2, 3]) {
      console.log(attempt, limiter.allows('ada') ? 'allowed' : 'refused');
    }
  }
}

@Module({
  imports: [RateLimitModule.forRoot({ prefix: 'shop' }), LoginModule],
})
class AppModule {}

await createApplicationContext(AppModule);
