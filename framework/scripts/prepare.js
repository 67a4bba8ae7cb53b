// npm runs this when it packs Tenon, when it installs Tenon from git, and after an install in a clone.
// Only the first two need a build. Plain JavaScript, since it may run on Node 20 with nothing installed.
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';

const { npm_command: command, npm_config_local_prefix: project } = process.env;
const inClone = project !== undefined && realpathSync(project) === realpathSync('.');
// Some versions of npm run `prepare` in spite of --ignore-scripts.
const unwanted = process.env.npm_config_ignore_scripts === 'true';

if (unwanted || (inClone && command !== 'pack')) process.exit(0);

if (!existsSync('node_modules')) {
  console.error('Tenon cannot be built without its tools. Run `npm ci` in this folder first.');
  process.exit(1);
}

// Output goes to stderr, because scripts read the tarball's name from the stdout of `npm pack`.
const { status } = spawnSync('npm run build', { shell: true, stdio: ['ignore', 2, 2] });
process.exit(status ?? 1);
