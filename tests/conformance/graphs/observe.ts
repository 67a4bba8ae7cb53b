import type { GraphPlan, ProviderPlan } from './arbitrary.ts';

/** The exports of `@nestjs/common` and `@nestjs/core`, or those of `tenon/nest`. */
type Framework = any;

/** What every provider of a graph gives. */
interface Made {
  label: string;
  given: (Made | undefined)[];
}

export interface Observation {
  starts: boolean;
  /** The code of the error, if it does not. */
  code?: string;
  /** For each module and token: what `get` gives, its scope, and what three `resolve` calls give. */
  lookups: Record<string, unknown>;
  /** Each object that was reached, by number: its provider, and the numbers of what it was given. */
  objects: string[];
  built: string[];
  started: Made[];
  stopped: Made[];
}

function declareProvider(
  nest: Framework,
  plan: ProviderPlan,
  label: string,
  seen: Observation,
  forward: boolean,
) {
  const { token: provide, kind, scope, needs } = plan;
  class Service implements Made {
    label = label;
    given: Made['given'];
    constructor(...given: Made[]) {
      this.given = given;
      if (kind !== 'value') seen.built.push(label);
    }
    onModuleInit() {
      seen.started.push(this);
    }
    onModuleDestroy() {
      seen.stopped.push(this);
    }
  }
  if (kind === 'value') return { provide, useValue: new Service() };
  if (kind === 'alias') return { provide, useExisting: needs[0]!.token };
  if (kind !== 'class') {
    const make = (...given: Made[]) => new Service(...given);
    const useFactory = kind === 'async' ? async (...given: Made[]) => make(...given) : make;
    return { provide, scope, useFactory, inject: needs.map(({ token, optional }) => ({ token, optional })) };
  }
  let parameter = 0;
  needs.forEach(({ token, optional, property }, index) => {
    const place = property ? [Service.prototype, `property${index}`] : [Service, undefined, parameter++];
    nest.Inject(forward ? nest.forwardRef(() => token) : token)(...place);
    if (optional) nest.Optional()(...place);
  });
  nest.Injectable({ scope })(Service);
  return { provide, useClass: Service };
}

/** Declares the modules. Each hands its `ModuleRef` to `refs`, under its place in the graph. */
function declareGraph(
  nest: Framework,
  plan: GraphPlan,
  seen: Observation,
  refs: Map<string, any>,
  forward: boolean,
) {
  const types = plan.map(() => class {});
  const shared = new Map<number, unknown>();

  function declareModule(index: number, importer: string): unknown {
    if (shared.has(index)) return shared.get(index);
    const { form, global, imports, providers } = plan[index]!;
    const name = form === 'twin' ? `${importer}>M${index}` : `M${index}`;
    const type = types[index]!;
    const dynamic = { module: type, global };
    const entry = form === 'static' ? type : form === 'promised' ? Promise.resolve(dynamic) : dynamic;
    if (form !== 'twin') shared.set(index, entry);
    const metadata = {
      imports: imports.map((other) => {
        const imported = declareModule(other.index, name);
        return forward ? nest.forwardRef(() => imported) : imported;
      }),
      providers: [
        ...providers.map((provider) =>
          declareProvider(nest, provider, `${name}.${provider.token}`, seen, forward),
        ),
        {
          provide: 'ref',
          inject: [nest.ModuleRef],
          useFactory: (ref: unknown) => void refs.set(name, [index, ref]),
        },
      ],
      exports: [
        ...providers.filter(({ exported }) => exported).map(({ token }) => token),
        ...imports.filter(({ exported }) => exported).map((other) => types[other.index]),
      ],
    };
    if (form !== 'static') Object.assign(dynamic, metadata);
    else nest.Module(metadata)(type);
    if (form === 'static' && global) nest.Global()(type);
    return entry;
  }
  return declareModule(0, '');
}

export function dependenciesOf(made: Made): Made['given'] {
  const properties = Object.entries(made).filter(([key, value]) => key.startsWith('property') && value);
  return [...made.given, ...properties.sort(([a], [b]) => a.localeCompare(b)).map(([, value]) => value)];
}

/** Starts a graph, looks every provider up in every way, and closes it. */
export async function observe(nest: Framework, plan: GraphPlan, forward = false): Promise<Observation> {
  const seen: Observation = { starts: false, lookups: {}, objects: [], built: [], started: [], stopped: [] };
  const refs = new Map<string, any>();
  const root = declareGraph(nest, plan, seen, refs, forward);
  const app = await nest.NestFactory.createApplicationContext(root, {
    logger: false,
    abortOnError: false,
  }).catch((error: { code?: string }) => void (seen.code = error.code));
  if (!app) return seen;
  const built = [...seen.built];

  const numbers = new Map<Made, number>();
  const numberOf = (made: Made | undefined): number | undefined => {
    if (made && !numbers.has(made)) {
      numbers.set(made, numbers.size);
      seen.objects[numbers.get(made)!] = `${made.label}(${dependenciesOf(made).map(numberOf).join()})`;
    }
    return made && numbers.get(made);
  };
  const attempt = async (look: () => unknown) => {
    try {
      return numberOf((await look()) as Made);
    } catch {
      return 'throws';
    }
  };
  const [one, two] = [nest.ContextIdFactory.create(), nest.ContextIdFactory.create()];
  for (const [name, [index, ref]] of [...refs].sort(([a], [b]) => a.localeCompare(b))) {
    for (const { token } of plan[index]!.providers) {
      const found: unknown[] = [await attempt(() => ref.get(token))];
      for (const context of [one, one, two]) found.push(await attempt(() => ref.resolve(token, context)));
      seen.lookups[`${name}.${token}`] = found.join();
    }
  }
  await app.close();
  return { ...seen, starts: true, built };
}
