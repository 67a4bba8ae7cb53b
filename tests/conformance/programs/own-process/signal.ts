// The hooks get the signal and run once, and the process then dies of it.
import { sleep, start } from '../../harness/scenario.ts';

const report = (hook: string) => async (signal?: string) => {
  await sleep(20);
  console.log(hook, signal);
};
const service = {
  onModuleDestroy: report('destroy'),
  beforeApplicationShutdown: report('before'),
  onApplicationShutdown: report('shutdown'),
};
const app = await start({ providers: [{ provide: 'service', useValue: service }] });
process.on('exit', (code) => console.log('exit', code));
app.enableShutdownHooks().enableShutdownHooks();
process.kill(process.pid, 'SIGTERM');
setTimeout(() => process.kill(process.pid, 'SIGTERM'), 5);
await sleep(5000);
console.log('still running');
