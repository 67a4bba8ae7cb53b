import { REPLACED_PACKAGES } from './replaced.ts';

const FOLDER = 'nestjs-on-tenon';
const ENTRY = 'tenon/nest/aliases';

/** The NestJS whose behaviour Tenon follows. Libraries check their peer ranges against it. */
const NEST_VERSION = '12.7.0';

type Section = Record<string, unknown> | undefined;

/** A package whose every path, for `import`, `require` and the compiler, is Tenon. */
function standIn(name: string): Record<string, string> {
  const entry = { import: './index.mjs', require: './index.js' };
  const manifest = {
    name,
    version: NEST_VERSION,
    private: true,
    description: `Gives Tenon to whatever imports ${name}.`,
    exports: { '.': entry, './package.json': './package.json', './*': entry },
    typesVersions: { '*': { '*': ['index.d.ts'] } },
  };
  const reExport = `export * from '${ENTRY}';\n`;
  return {
    'package.json': `${JSON.stringify(manifest, null, 2)}\n`,
    'index.mjs': reExport,
    'index.d.mts': reExport,
    'index.js': `module.exports = require('${ENTRY}');\n`,
    'index.d.ts': reExport,
  };
}

/**
 * The files, by path from the project's root, that move a NestJS project to Tenon. Real packages in
 * `node_modules` reach every tool at once: the compiler, test runners, bundlers and third-party modules.
 */
export function planSwitch(packageJson: string): Record<string, string> {
  const manifest: Record<string, Section> = JSON.parse(packageJson.replace(/^\ufeff/, ''));
  const sectionOf = (name: string): Section =>
    [manifest.dependencies, manifest.devDependencies].find((section) => section?.[name]);
  if (!sectionOf('@nestjs/common')) {
    throw new Error(
      'This package.json does not depend on @nestjs/common. Run the command in a NestJS project.',
    );
  }
  if (!sectionOf('tenon')) throw new Error('This package.json does not depend on Tenon. Install it first.');

  const files: Record<string, string> = {};
  for (const name of REPLACED_PACKAGES) {
    const folder = `${FOLDER}/${name.slice('@nestjs/'.length)}`;
    for (const [file, content] of Object.entries(standIn(name))) files[`${folder}/${file}`] = content;
    // All four, or npm would install the real one as some library's peer.
    (sectionOf(name) ?? sectionOf('@nestjs/common'))![name] = `file:${folder}`;
    // This also settles the peer ranges of libraries that name an older NestJS.
    (manifest.overrides ??= {})[name] = `$${name}`;
  }
  const indent = /^[ \t]+/m.exec(packageJson)?.[0] ?? 2;
  const text = `${JSON.stringify(manifest, null, indent)}\n`;
  files['package.json'] = packageJson.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text;
  return files;
}
