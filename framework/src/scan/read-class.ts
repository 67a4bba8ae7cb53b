import { lineageOf, readRecord, type InjectionRecord } from '../declare/class-record.ts';
import { dereference, isForwardReference } from '../declare/forward-ref.ts';
import type { InjectableOptions } from '../declare/injectable.ts';
import { DECLARATION_KEY } from '../declare/module.ts';
import { Scope } from '../declare/scope.ts';
import { isObject, nameOf, type Abstract } from '../declare/token.ts';
import type { Binding, Dependency } from './binding.ts';
import type { Problem } from './problem.ts';

function toDependency(reference: unknown, at: Dependency['at'], optional = false): Dependency {
  return {
    token: dereference(reference),
    at,
    optional,
    forward: isForwardReference(reference),
    target: undefined,
  };
}

/** Reads an entry of an `inject` list. */
export function readInjectEntry(entry: unknown, at: number): Dependency {
  return typeof entry === 'object' && isObject(entry) && 'token' in entry
    ? toDependency(entry.token, at, Boolean(entry.optional))
    : toDependency(entry, at);
}

function missingMetadata(binding: Binding, type: Abstract, decorated: boolean): Problem {
  const name = nameOf(type);
  return {
    code: 'missing-metadata',
    message: `The types of what ${name} injects are unknown: ${
      decorated ? 'the compiler emitted no decorator metadata' : 'the class has no decorator'
    }.`,
    remedy: decorated
      ? 'Turn on "emitDecoratorMetadata" in tsconfig.json. Where the compiler ignores it (esbuild, tsx), name the tokens with @Injectable({ inject: [...] }) or @Inject(token).'
      : `Add @Injectable() to ${name}.`,
    binding,
  };
}

/** Reads the nearest constructor that decorators describe. */
function readParameters(binding: Binding, lineage: Abstract[], problems: Problem[]): Dependency[] {
  for (const type of lineage) {
    const record = readRecord(type);
    if (record?.options?.inject) return record.options.inject.map(readInjectEntry);
    const types: unknown[] | undefined = Reflect.getOwnMetadata('design:paramtypes', type);
    const annotations = record?.parameters;
    const decorated =
      types || annotations || (type.length && (record || Reflect.hasOwnMetadata(DECLARATION_KEY, type)));
    if (!decorated) continue;
    const parameters: Dependency[] = [];
    const count = Math.max(types?.length ?? type.length, annotations?.length ?? 0);
    for (let at = 0; at < count; at++) {
      const annotation = annotations?.[at];
      const named = annotation && 'token' in annotation;
      if (!named && !types) {
        problems.push(missingMetadata(binding, type, true));
        return [];
      }
      parameters.push(toDependency(named ? annotation.token : types![at], at, annotation?.optional));
    }
    return parameters;
  }
  if (lineage[0]!.length) problems.push(missingMetadata(binding, lineage[0]!, false));
  return [];
}

function readProperties(binding: Binding, lineage: Abstract[], problems: Problem[]): void {
  let properties: Map<string | symbol, InjectionRecord> | undefined;
  for (const type of lineage) {
    const own = readRecord(type)?.properties;
    // Ancestors come first, and a subclass has the last word.
    if (own) properties = new Map([...own, ...(properties ?? [])]);
  }
  if (!properties) return;
  const type = lineage[0]!;
  for (const [key, annotation] of properties) {
    const named = 'token' in annotation;
    if (named || Reflect.hasMetadata('design:type', type.prototype, key)) {
      const reference = named ? annotation.token : Reflect.getMetadata('design:type', type.prototype, key);
      binding.dependencies.push(toDependency(reference, key, annotation.optional));
    } else problems.push(missingMetadata(binding, type, true));
  }
}

/** Fills a binding from what the decorators of a class and its ancestors recorded. */
export function readClass(binding: Binding, type: Abstract, problems: Problem[]): void {
  const lineage = lineageOf(type);
  let options: InjectableOptions | undefined;
  for (const ancestor of lineage) options ??= readRecord(ancestor)?.options;
  binding.scope = options?.scope ?? Scope.DEFAULT;
  binding.durable = options?.durable;

  // A parent's factory builds the parent, so it is not inherited.
  const factory = readRecord(type)?.options?.factory;
  binding.kind = factory ? 'factory' : 'class';
  binding.source = factory ?? type;
  binding.dependencies = factory
    ? (options!.inject ?? []).map(readInjectEntry)
    : readParameters(binding, lineage, problems);
  binding.parameterCount = binding.dependencies.length;
  readProperties(binding, lineage, problems);
}
