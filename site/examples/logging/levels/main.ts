import {
  createApplicationContext,
  Injectable,
  Logger,
  LoggerFactory,
  Module,
} from 'tenon';

@Injectable()
class Refunds {
  readonly #logger: Logger;

  constructor(loggers: LoggerFactory) {
    this.#logger = loggers.create(Refunds);
  }

  issue(order: number, cents: number) {
    this.#logger.debug('looking up the order', { order });
    if (cents > 10_000) this.#logger.warn('large refund', { cents });
    this.#logger.log(`order ${order} refunded`);
  }
}

@Module({ providers: [Refunds] })
class AppModule {}

const app = await createApplicationContext(AppModule, { logger: ['log'] });
app.get(Refunds).issue(1042, 25_000);
