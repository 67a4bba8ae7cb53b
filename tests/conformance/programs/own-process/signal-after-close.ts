// Closing takes the listeners away.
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
app.enableShutdownHooks();
console.log(['SIGTERM', 'SIGINT', 'SIGHUP', 'SIGQUIT', 'SIGUSR2'].map((name) => process.listenerCount(name)));
await app.close();
console.log(process.listenerCount('SIGINT'));
process.kill(process.pid, 'SIGINT');
await sleep(5000);
console.log('still running');
