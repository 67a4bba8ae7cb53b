import { Inject, Injectable, InjectionToken, Optional } from 'tenon';

export interface RetryPolicy {
  attempts: number;
}

export const RETRY_POLICY = new InjectionToken<RetryPolicy>('RETRY_POLICY');
export const PROXY_URL = new InjectionToken<string>('PROXY_URL');

@Injectable()
export class Webhooks {
  constructor(
    @Inject(RETRY_POLICY) private policy: RetryPolicy,
    @Optional() @Inject(PROXY_URL) private proxy = 'no proxy',
  ) {}

  deliver(event: string) {
    console.log(
      `${event}: ${this.policy.attempts} attempts, ${this.proxy}`,
    );
  }
}
