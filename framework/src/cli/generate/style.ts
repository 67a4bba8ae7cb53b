import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from '../typescript.ts';
import { filesIn, type Project } from './project.ts';
import { readSource } from './source-file.ts';

/** How a project writes its code. */
export interface Style {
  quote: string;
  semicolon: string;
  indent: string;
  newline: string;
  /** What a relative import ends with: `.js`, `.ts` or nothing. */
  extension: string;
  /** The package that stands for both `tenon` and `tenon/http`, in code written for NestJS. */
  nestPackage?: string;
}

const NEST_PACKAGES = ['@nestjs/common', 'tenon/nest'];
const MOST_SAMPLES = 20;

export function importsOf(tree: ts.SourceFile): ts.ImportDeclaration[] {
  return tree.statements.filter(ts.isImportDeclaration);
}

function specifierOf({ moduleSpecifier }: ts.ImportDeclaration): string {
  return moduleSpecifier.getText().slice(1, -1);
}

function defaultExtension({ root }: Project): string {
  const manifest = join(root, 'package.json');
  return existsSync(manifest) && /"type"\s*:\s*"module"/.test(readFileSync(manifest, 'utf8')) ? '.js' : '';
}

/** Learns from the module that is being edited and, where that gives no example, from the files near it. */
export function learnStyle(project: Project, module: ts.SourceFile | undefined): Style {
  const folders = [...(module ? [dirname(module.fileName)] : []), project.source];
  const neighbours = folders.flatMap((folder) => filesIn(folder, /\.ts$/)).slice(0, MOST_SAMPLES);
  const trees = [...(module ? [module] : []), ...neighbours.map((path) => readSource(path).tree)];
  const firstMatch = (pattern: RegExp): string | undefined =>
    trees.map(({ text }) => pattern.exec(text)?.[0]).find(Boolean);

  const imports = trees.flatMap(importsOf);
  const specifiers = imports.map(specifierOf);
  const relative = specifiers.find((specifier) => /^\.\.?\/(?!.*\.json$)/.test(specifier));
  const framework = specifiers.find(
    (specifier) => specifier === 'tenon' || NEST_PACKAGES.includes(specifier),
  );
  return {
    quote: imports[0]?.moduleSpecifier.getText()[0] ?? "'",
    semicolon: (imports[0]?.getText().endsWith(';') ?? true) ? ';' : '',
    // A line that starts with a star is in a comment.
    indent: firstMatch(/^(\t| {2,})(?=[^\s*])/m) ?? '  ',
    newline: firstMatch(/\r\n?|\n/) ?? '\n',
    extension: relative ? (/\.[jt]s$/.exec(relative)?.[0] ?? '') : defaultExtension(project),
    nestPackage: framework === 'tenon' ? undefined : framework,
  };
}

/** Rewrites a template in a project's style. Templates use single quotes, semicolons, two spaces and `.js`. */
export function restyle(
  code: string,
  { quote, semicolon, indent, newline, extension, nestPackage }: Style,
): string {
  const merged = nestPackage
    ? code
        .replace(/ \} from 'tenon';\nimport \{(?=[^}]*\} from 'tenon\/http')/, ',')
        .replace(/from 'tenon(\/http)?'/, `from '${nestPackage}'`)
    : code;
  return merged
    .replaceAll(/\.js';$/gm, `${extension}';`)
    .replaceAll("'", quote)
    .replaceAll(/;$/gm, semicolon)
    .replaceAll(/^( {2})+/gm, (spaces) => indent.repeat(spaces.length / 2))
    .replaceAll('\n', newline);
}
