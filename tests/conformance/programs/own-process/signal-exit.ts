// Only the named signals are watched, and useProcessExit ends with a code.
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
app.enableShutdownHooks([' sigusr2 '], { useProcessExit: true });
console.log(process.listenerCount('SIGTERM'), process.listenerCount('SIGUSR2'));
process.kill(process.pid, 'SIGUSR2');
await sleep(5000);
console.log('still running');
