import { vi } from 'vitest';
import { main } from '../../../framework/src/cli/main.ts';

/** Runs a command line in this process, which spares a start of Node and of the compiler. One at a time. */
export async function tenonInProcess(args: string[], cwd: string) {
  const output = { stdout: '', stderr: '' };
  const home = process.cwd();
  vi.spyOn(console, 'log').mockImplementation((text) => (output.stdout += `${text}\n`));
  vi.spyOn(console, 'error').mockImplementation((text) => (output.stderr += `${text}\n`));
  process.chdir(cwd);
  try {
    return { code: await main(args), ...output };
  } finally {
    process.chdir(home);
    vi.restoreAllMocks();
  }
}
