import { readRecord } from '../declare/class-record.ts';
import { dereference } from '../declare/forward-ref.ts';
import {
  DECLARATION_KEY,
  FEATURE,
  GLOBAL_KEY,
  isConfigured,
  isDynamicModule,
  METADATA_LISTS,
  readModuleMetadata,
} from '../declare/module.ts';
import { isObject, nameOf, type Type } from '../declare/token.ts';
import { messageOf } from '../errors/tenon-error.ts';
import { isModuleKey, RejectedImport, type ImportReader } from './import-reader.ts';
import { ModuleNode, readList, typeOfModule, type ModuleKey } from './module-node.ts';
import { undefinedReference, type Problem } from './problem.ts';
import type { Registry } from './registry.ts';
import { scanProviders } from './scan-providers.ts';
import type { Substitutions } from './substitutions.ts';

const METADATA_KEYS: readonly string[] = [...METADATA_LISTS, 'global'];

/** Why an entry cannot be imported, if it cannot. */
function checkImport(entry: unknown, place: () => string): Problem | undefined {
  const invalid = (what: string, remedy: string): Problem => ({
    code: 'invalid-module',
    message: `${place()} ${what}`,
    remedy,
  });
  if (entry instanceof RejectedImport) {
    return invalid(`was rejected: ${messageOf(entry.reason)}`, 'Mend the function that returns this module.');
  }
  const type = isDynamicModule(entry)
    ? entry.module
    : isConfigured(entry)
      ? dereference(entry.configured)
      : entry;
  if (type === undefined)
    return undefinedReference(place(), 'write forwardRef(() => TheModule) on both sides');
  if (typeof type !== 'function' || !type.prototype) {
    return invalid(
      `is ${nameOf(type)}, which is not a module.`,
      typeof type === 'function'
        ? 'Call the function, and import what it returns.'
        : isObject(type) && 'provide' in type
          ? 'It is a provider: move it to providers.'
          : 'Import a class with @Module(), or an object whose "module" is such a class.',
    );
  }
  if (type === entry && readRecord(type)?.options && !Reflect.hasMetadata(DECLARATION_KEY, type)) {
    return invalid(
      `is ${nameOf(type)}, which is a provider or a controller.`,
      `Move ${nameOf(type)} to providers or controllers, or import the module that exports it.`,
    );
  }
  return undefined;
}

/** Finds the modules that are reachable from a root and new to the application, and adds them to it. */
export class Scanner {
  readonly #registry: Registry;
  readonly #reader: ImportReader;
  readonly #substitutions: Substitutions | undefined;
  /** For each new module, what it imports, in order: modules, and classes named by `configured`. */
  readonly #imports = new Map<ModuleNode, unknown[]>();
  readonly #configurations = new Map<unknown, ModuleNode[]>();
  readonly modules: ModuleNode[] = [];
  readonly problems: Problem[] = [];

  constructor(registry: Registry, reader: ImportReader, substitutions: Substitutions | undefined) {
    this.#registry = registry;
    this.#reader = reader;
    this.#substitutions = substitutions;
  }

  /** Returns the root's module, unless the root is no module. */
  scan(entry: unknown): ModuleNode | undefined {
    const root = this.#reader.read(entry);
    const problem = checkImport(isConfigured(root) ? null : root, () => 'The module to start');
    if (problem) return void this.problems.push(problem);

    // Depth first, on a stack of our own: chains of imports may be thousands long.
    const stack: [ModuleKey, ModuleNode?][] = [[root as ModuleKey]];
    for (let next; (next = stack.pop());) {
      const [key, importer] = next;
      if (this.#registry.modules.has(key)) continue;
      const module = this.#add(key, importer);
      const imports = this.#readImports(module);
      this.#imports.set(module, imports);
      for (const imported of imports.toReversed())
        if (!isConfigured(imported)) stack.push([imported as ModuleKey, module]);
    }
    for (const module of this.modules) this.#connectImports(module);
    for (const module of this.modules) this.#readExports(module);
    return this.#registry.modules.get(root as ModuleKey);
  }

  #add(key: ModuleKey, importer: ModuleNode | undefined): ModuleNode {
    const module = new ModuleNode(this.#registry, key);
    module.importer = importer;
    module.global = Boolean(
      (isDynamicModule(key) && key.global) ||
      (!(FEATURE in key) && readModuleMetadata(module.type, GLOBAL_KEY)),
    );
    this.#registry.modules.set(key, module);
    if (module.global) this.#registry.globals.add(module);
    this.modules.push(module);
    for (const name in Reflect.getOwnMetadata(DECLARATION_KEY, module.type)) {
      if (METADATA_KEYS.includes(name)) continue;
      this.problems.push({
        code: 'invalid-module',
        message: `@Module() of ${module.name} has the unknown key "${name}".`,
        remedy: `Use ${METADATA_KEYS.join(', ')}.`,
        module,
      });
    }
    scanProviders(module, this.problems, this.#substitutions);
    return module;
  }

  #readImports(module: ModuleNode): unknown[] {
    return readList(module.key, 'imports')
      .map((entry) => this.#reader.read(entry))
      .filter((entry, index) => {
        const problem = checkImport(entry, () => `imports[${index}] of ${module.name}`);
        if (problem) this.problems.push({ ...problem, module });
        return !problem;
      });
  }

  #connectImports(module: ModuleNode): void {
    const imports = new Set<ModuleNode>();
    for (const entry of this.#imports.get(module)!) {
      const imported = isConfigured(entry)
        ? this.#findConfigured(module, dereference(entry.configured))
        : this.#registry.modules.get(entry as ModuleKey);
      if (!imported) continue;
      imports.add(imported);
      if (FEATURE in module.key && isConfigured(entry) && imported.type === module.type)
        module.featureRoot = imported;
    }
    module.imports = [...imports];
  }

  #configurationsOf(type: unknown): ModuleNode[] {
    let found = this.#configurations.get(type);
    if (!found) {
      const asksForIt = (entry: unknown): boolean =>
        isConfigured(entry) && dereference(entry.configured) === type;
      found = [...this.#registry.modules.values()].filter(
        (module) =>
          module.type === type &&
          module.dynamic &&
          !readList(module.key, 'imports').some((entry) => asksForIt(this.#reader.unwrap(entry))),
      );
      this.#configurations.set(type, found);
    }
    return found;
  }

  #findConfigured(module: ModuleNode, type: unknown): ModuleNode | undefined {
    const found = this.#configurationsOf(type);
    if (found.length === 1) return found[0];
    module.unresolved = [...module.unresolved, type as Type];
    const name = nameOf(type);
    // A feature has its root's name, so it is known by its importer.
    const asker =
      module.type === type && module.importer ? `The ${module.name} in ${module.importer.name}` : module.name;
    const asks = `${asker} imports configured(${name}), but`;
    const placeOf = ({ importer, key }: ModuleNode): string => {
      if (!importer) return 'a root';
      const index = readList(importer.key, 'imports').findIndex((entry) => this.#reader.read(entry) === key);
      return `${index < 0 ? '' : `imports[${index}] of `}${importer.path.join(' > ')}`;
    };
    const bare = this.#registry.modules.get(type as ModuleKey)?.importer;
    this.problems.push(
      found.length
        ? {
            code: 'configuration-ambiguous',
            message: `${asks} ${name} is configured ${found.length} times: ${found.map(placeOf).join('; ')}.`,
            remedy: `Configure ${name} once, or keep the one that is needed here in a constant and import that.`,
            module,
          }
        : {
            code: 'configuration-missing',
            message: `${asks} nothing configures ${name}${bare ? `: ${bare.name} imports only the bare class` : ''}.`,
            remedy: `Import a configured ${name}, such as ${name}.forRoot(...), once in the application.`,
            module,
          },
    );
    return undefined;
  }

  #readExports(module: ModuleNode): void {
    let exportedTypes: Set<unknown> | undefined;
    let importedTypes: Set<unknown> | undefined;
    const typeOf = (entry: unknown): unknown =>
      isConfigured(entry) ? dereference(entry.configured) : isModuleKey(entry) ? typeOfModule(entry) : entry;

    readList(module.key, 'exports').forEach((written, index) => {
      const entry = this.#reader.unwrap(written);
      const token =
        typeof entry === 'object' && isObject(entry) && 'provide' in entry ? entry.provide : entry;
      if (token !== module.type && module.providers.has(token)) return void module.exports.add(token);
      const type = typeOf(this.#reader.read(token));
      importedTypes ??= new Set(this.#imports.get(module)!.map(typeOf));
      if (importedTypes.has(type)) (exportedTypes ??= new Set()).add(type);
      else if (token === module.type) module.exports.add(token);
      else if (!(entry instanceof RejectedImport))
        this.problems.push({ ...this.#badExport(module, type, index), module });
    });
    if (exportedTypes) module.reExports = module.imports.filter(({ type }) => exportedTypes!.has(type));
  }

  #badExport(module: ModuleNode, token: unknown, index: number): Problem {
    if (token === undefined)
      return undefinedReference(`exports[${index}] of ${module.name}`, 'wrap it in forwardRef()');
    const name = nameOf(token);
    const owner = module.imports.find(({ providers }) => providers.has(token));
    const isModule = typeof token === 'function' && Reflect.hasMetadata(DECLARATION_KEY, token);
    return {
      code: 'invalid-export',
      message: `${module.name} exports ${name}, which it neither provides nor imports as a module.`,
      remedy: owner
        ? `${name} belongs to ${owner.name}: export ${owner.name} instead.`
        : `Add ${name} to the ${isModule ? 'imports' : 'providers'} of ${module.name}, or remove it from the exports.`,
    };
  }
}
