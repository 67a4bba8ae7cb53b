import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, dirname, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../../..');

export interface RunOptions {
  cwd: string;
  /** The Node that `node` and `npm` run on. */
  node?: string;
  env?: Record<string, string>;
}

/** A user's environment: without the repository's tools, and without what `npm test` tells its children. */
function environment({ node = process.execPath, env }: RunOptions) {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(command|package_|lifecycle_|config_local_prefix)|INIT_CWD|NODE_ENV|NODE_PATH|VITEST|FORCE_COLOR|SITE_|PORT$)/.test(
        name,
      ),
  );
  const path = process.env.PATH!.split(delimiter).filter((folder) => !folder.includes('node_modules'));
  return {
    ...Object.fromEntries(inherited),
    PATH: [dirname(node), ...path].join(delimiter),
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_update_notifier: 'false',
    ...env,
  };
}

function launch([command, ...args]: string[], options: RunOptions, detached = false) {
  const child = spawn(command!, args, { cwd: options.cwd, env: environment(options), detached });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([code]) => ({ code: code as number | null, ...output }));
  return { child, output, ended };
}

export function run(command: string[], options: RunOptions) {
  return launch(command, options).ended;
}

/** Runs a command that must succeed, and gives its stdout. */
export async function succeed(command: string[], options: RunOptions) {
  const { code, stdout, stderr } = await run(command, options);
  if (code !== 0) throw new Error(`${command.join(' ')} ended with ${code}.\n${stdout}\n${stderr}`);
  return stdout;
}

/** Starts a server, and waits until it prints its address. */
export async function startServer(command: string[], options: RunOptions) {
  const { child, output, ended } = launch(command, options, true);
  const printed = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', () => {
      const address = /(http:\/\/\S+)\s/.exec(output.stdout)?.[1];
      if (address) resolve(address);
    });
    ended.then(({ stdout, stderr }) =>
      reject(new Error(`${command.join(' ')} ended.\n${stdout}\n${stderr}`)),
    );
  });
  function stop() {
    // The whole group, since npm puts a shell between itself and the server.
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid!, 'SIGTERM');
    return ended;
  }
  const url = new URL(printed);
  url.hostname = '127.0.0.1';
  return { printed, url: url.href, stop, [Symbol.asyncDispose]: async () => void (await stop()) };
}
