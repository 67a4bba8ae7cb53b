import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { CliError } from '../../errors.ts';
import { shown } from '../../files.ts';
import ts from '../../typescript.ts';
import type { ProbeRequest } from '../protocol.ts';
import { standInFor } from './specifiers.ts';
import { describeDiagnostics, readCompilerOptions } from './tsconfig.ts';

const MOST_FAULTS = 10;

/**
 * Compiles a project's files in memory. It works on whole programs, as tsc does: a file alone does not
 * show whether an imported name is a class or an interface, and decorator metadata depends on that.
 */
export class Compiler {
  readonly #options: ts.CompilerOptions;
  readonly #resolution: ts.CompilerOptions;
  readonly #cache: ts.ModuleResolutionCache;
  readonly #programs: ts.Program[] = [];

  constructor(request: ProbeRequest) {
    this.#options = readCompilerOptions(request);
    // The most lenient kind: imports may have an extension or not.
    this.#resolution = { ...this.#options, moduleResolution: ts.ModuleResolutionKind.Bundler };
    this.#cache = ts.createModuleResolutionCache(process.cwd(), (name) => name, this.#resolution);
  }

  /** The file that an import names in the project, by its path or through `paths`. Packages are left to Node. */
  resolve(specifier: string, importer: string): string | undefined {
    const found = this.#resolveModule(specifier, importer).resolvedModule;
    if (!found || (found.isExternalLibraryImport && !this.#isMapped(specifier))) return undefined;
    const file = resolve(found.resolvedFileName.replace(/\.d\.([cm]?)ts$/, '.$1js'));
    return existsSync(file) ? file : undefined;
  }

  formatOf(file: string): 'module' | 'commonjs' {
    const { module = ts.ModuleKind.ESNext } = this.#options;
    if (/\.[cm]ts$/.test(file)) return file.endsWith('.mts') ? 'module' : 'commonjs';
    if (module < ts.ModuleKind.Node16 || module > ts.ModuleKind.NodeNext) {
      return module === ts.ModuleKind.CommonJS ? 'commonjs' : 'module';
    }
    const byPackage = ts.getImpliedNodeFormatForFile(file, undefined, ts.sys, this.#options);
    return byPackage === ts.ModuleKind.ESNext ? 'module' : 'commonjs';
  }

  compile(file: string): string {
    // A program emits nothing for the source of a linked package, unless that is where it starts.
    const emits = (program: ts.Program): boolean => {
      const source = program.getSourceFile(file);
      return source !== undefined && !program.isSourceFileFromExternalLibrary(source);
    };
    const program = this.#programs.find(emits) ?? this.#addProgram(file);
    const source = program.getSourceFile(file)!;
    const faults = program.getSyntacticDiagnostics(source).slice(0, MOST_FAULTS);
    if (faults.length > 0)
      throw new CliError(`${shown(file)} does not compile.\n${describeDiagnostics(faults)}`);
    let code = '';
    program.emit(source, (_, text) => (code = text));
    return code;
  }

  #isMapped(specifier: string): boolean {
    return Object.keys(this.#options.paths ?? {}).some((pattern) => {
      const [prefix = '', suffix] = pattern.split('*');
      return suffix === undefined ? specifier === prefix : prefix !== '' && specifier.startsWith(prefix);
    });
  }

  #resolveModule(specifier: string, importer: string): ts.ResolvedModuleWithFailedLookupLocations {
    return ts.resolveModuleName(specifier, importer, this.#resolution, ts.sys, this.#cache);
  }

  /** Types for an import. Tenon's own stand in where the project has none, as they do at run time. */
  #resolveTypes(specifier: string, importer: string): ts.ResolvedModuleWithFailedLookupLocations {
    const standIn = standInFor(specifier);
    const found = this.#resolveModule(specifier, importer);
    return found.resolvedModule || !standIn ? found : this.#resolveModule(standIn, import.meta.filename);
  }

  #addProgram(root: string): ts.Program {
    const host: ts.CompilerHost = {
      ...ts.createCompilerHost(this.#options),
      jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
      resolveModuleNameLiterals: (literals, importer) =>
        literals.map(({ text }) => this.#resolveTypes(text, importer)),
    };
    // Enough of the standard library to tell arrays, functions and promises in decorator metadata.
    const library = join(dirname(ts.getDefaultLibFilePath({})), 'lib.es5.d.ts');
    const program = ts.createProgram([library, root], this.#options, host);
    this.#programs.push(program);
    return program;
  }
}
