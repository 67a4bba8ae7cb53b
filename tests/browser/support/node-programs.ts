import { spawnSync } from 'node:child_process';

/** Programs in plain JavaScript that must print in the sandbox just what they print on Node. */
export const NODE_PROGRAMS: Record<string, string> = {
  values: `
    class User { #secret = 1; name = 'Ada'; tags = new Set(['a']); }
    const loop = { list: Array.from({ length: 120 }, (_, i) => i) };
    loop.self = loop;
    console.log(new User(), User, function named() {}, Symbol('s'), 10n, -0, [undefined, null], new Date(0));
    console.log(loop, new Map([[{ a: 1 }, { b: { c: { d: 1 } } }]]), /x/g, new Uint8Array(2));
    console.log('%s is %d%% %j %o', 'it', 99.5, { a: 1 }, 'x', 'extra');
    console.log({ [Symbol.for('nodejs.util.inspect.custom')]: () => 'custom' }, Object.create(null));
    console.log(new Headers({ a: '1' }), new URL('https://example.com/a?b=1'));
    console.log();`,
  'console methods': `
    console.group('outer'); console.log('a\\nb'); console.group(); console.info({ a: 1 });
    console.groupEnd(); console.groupEnd(); console.groupEnd();
    console.count(); console.count('x'); console.count(); console.countReset(); console.count();
    console.dir({ a: { b: { c: { d: 1 } } } }, { depth: 0 });
    console.table([{ id: 1, name: 'Ada' }, { id: 2, role: { a: 1 } }, 7]);
    console.table({ first: { a: 1, b: 2 } }, ['b']);
    console.table(new Map([['k', [1, 2]]])); console.table(new Set([1])); console.table('text');
    process.stdout.write('no line end, '); console.log('then one'); process.stdout.write('a\\nb');`,
  'order of work': `
    await new Promise((resolve) => setTimeout(() => {
      setTimeout(resolve, 50);
      setImmediate(() => console.log('immediate'));
      Promise.resolve().then(() => console.log('promise'));
      process.nextTick((word) => console.log(word), 'tick');
    }));
    setTimeout(() => console.log('timeout'), 5);
    process.nextTick(() => console.log('tick after promises'));
    Promise.resolve().then(() => 0).then(() => console.log('promises first'));`,
  timers: `
    let ticks = 0;
    const interval = setInterval(() => ++ticks === 3 && clearInterval(interval), 5);
    clearTimeout(+setTimeout(() => console.log('cleared by number'), 5));
    setInterval(() => {}, 1).unref();
    setTimeout(() => console.log('never'), 60_000).unref();
    setTimeout(() => console.log('referenced again'), 30).unref().ref();
    process.on('exit', (code) => console.log('exit', code, ticks));`,
  'work that nobody awaits': `
    async function main() {
      const key = await crypto.subtle.importKey('raw', new Uint8Array(8), 'PBKDF2', false, ['deriveBits']);
      const options = { name: 'PBKDF2', hash: 'SHA-256', salt: new Uint8Array(8), iterations: 100_000 };
      console.log(new Uint8Array(await crypto.subtle.deriveBits(options, key, 16)), crypto.randomUUID().length);
      const packed = new Blob(['joint'.repeat(9999)]).stream().pipeThrough(new CompressionStream('gzip'));
      console.log((await new Response(packed.pipeThrough(new DecompressionStream('gzip'))).text()).length);
      for await (const chunk of new Response('abc').body) console.log(chunk.length);
      await new ReadableStream().getReader().read();
      console.log('never');
    }
    main();`,
  process: `
    process.env.PORT = 3000;
    console.log([process.env.PORT, process.env.NOT_SET], global === globalThis);
    const hear = (count) => console.log('heard', count);
    process.once('knock', hear).on('knock', hear);
    for (const count of [1, 2, 3]) process.emit('knock', count);
    process.on('unhandledRejection', (reason) => console.log('rejected', reason));
    process.once('uncaughtException', (error) => console.log('caught', error.message));
    Promise.reject(7);
    setTimeout(() => { throw new Error('late'); }, 50);`,
  'headers that browsers forbid': `
    const init = { method: 'POST', body: 'text', headers: { cookie: 'a=1', 'accept-encoding': 'gzip' } };
    const request = new Request(new Request('http://localhost/', init).clone());
    console.log([...request.headers], await new Response(request.body).text());
    const response = Response.json({ a: 1 }, { headers: [['set-cookie', 'a=1'], ['set-cookie', 'b=2']] });
    response.headers.append('set-cookie', 'c=3');
    console.log([...new Response(null, response.clone()).headers], await response.json());
    console.log(Response.redirect('http://localhost/') instanceof Response);`,
  disposal: `
    {
      await using outer = { async [Symbol.asyncDispose]() { console.log('outer'); } };
      using inner = { [Symbol.dispose]() { console.log('inner'); } };
    }`,
};

export function outputOnNode(program: string): string {
  const { stdout, stderr, status } = spawnSync(process.execPath, ['--input-type=module'], {
    input: program,
    encoding: 'utf8',
    env: {},
  });
  if (status !== 0) throw new Error(stderr);
  return stdout.replace(/\n$/, '');
}
