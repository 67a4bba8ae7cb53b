import {
  ContextIdFactory,
  createApplicationContext,
  Injectable,
  Module,
  ModuleRef,
} from 'tenon';
import { Invoicer, Job, JobLog } from './jobs';

@Injectable()
class Worker {
  constructor(private ref: ModuleRef) {}

  async handle(job: Job) {
    await using context = ContextIdFactory.create();
    this.ref.registerRequestByContextId(job, context);

    const invoicer = await this.ref.resolve(Invoicer, context);
    invoicer.bill(job.customer);

    const log = await this.ref.resolve(JobLog, context);
    log.write('done');
  }
}

@Module({ providers: [Worker, Invoicer, JobLog] })
class AppModule {}

const app = await createApplicationContext(AppModule);
await app.get(Worker).handle({ id: 1, customer: 'Ada' });
await app.get(Worker).handle({ id: 2, customer: 'Linus' });
