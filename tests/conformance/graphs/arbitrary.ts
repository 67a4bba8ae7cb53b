import fc from 'fast-check';

export interface ProviderPlan {
  token: string;
  kind: 'class' | 'factory' | 'async' | 'value' | 'alias';
  /** A value of `Scope`. */
  scope: number;
  needs: { token: string; optional: boolean; property: boolean }[];
  exported: boolean;
}

export interface ModulePlan {
  /** A `twin` is a dynamic module that is made anew for each importer. */
  form: 'static' | 'dynamic' | 'promised' | 'twin';
  global: boolean;
  imports: { index: number; exported: boolean }[];
  providers: ProviderPlan[];
}

/** The first module is the root. */
export type GraphPlan = ModulePlan[];

export interface GraphKind {
  scopes?: boolean;
  /** Imports and injections may lead backwards, through `forwardRef`. */
  cycles?: boolean;
  /** Tokens repeat between modules, and some needs are not met. */
  mistakes?: boolean;
  globals?: boolean;
}

const sometimes = (percent: number) => fc.nat(99).map((roll) => roll >= 100 - percent);

/** Numbers that `toPlan` turns into choices, so that any shrunk draft is still a graph. */
const drafts = fc.array(
  fc.record({
    form: fc.constantFrom('static', 'static', 'dynamic', 'promised', 'twin'),
    global: sometimes(20),
    parent: fc.nat(20),
    imports: fc.array(fc.record({ pick: fc.nat(20), exported: sometimes(40) }), { maxLength: 2 }),
    exported: sometimes(40),
    providers: fc.array(
      fc.record({
        name: fc.nat(5),
        kind: fc.constantFrom('class', 'class', 'class', 'factory', 'async', 'value', 'alias'),
        scope: fc.constantFrom(0, 0, 0, 0, 1, 2),
        exported: sometimes(75),
        needs: fc.array(
          fc.record({
            pick: fc.nat(50),
            blind: sometimes(8),
            optional: sometimes(25),
            property: sometimes(20),
          }),
          { maxLength: 3 },
        ),
      }),
      { maxLength: 4 },
    ),
  }),
  { minLength: 1, maxLength: 7, size: 'max' },
);

type Drafts = typeof drafts extends fc.Arbitrary<infer T> ? T : never;

function exportsOf(plan: GraphPlan, index: number, seen = new Set<number>()): string[] {
  if (seen.has(index)) return [];
  seen.add(index);
  const { providers, imports } = plan[index]!;
  return [
    ...providers.filter(({ exported }) => exported).map(({ token }) => token),
    ...imports.filter(({ exported }) => exported).flatMap((entry) => exportsOf(plan, entry.index, seen)),
  ];
}

function toPlan(modules: Drafts, kind: GraphKind): GraphPlan {
  const plan: GraphPlan = modules.map((module, index) => {
    const global = Boolean(kind.globals && index && module.global);
    const isPlain =
      !index || (kind.cycles && module.form !== 'dynamic') || (global && module.form === 'twin');
    return { form: isPlain ? 'static' : module.form, global, imports: [], providers: [] };
  });
  const connect = (from: number, index: number, exported: boolean) => {
    const { imports } = plan[from]!;
    if (index !== from && !imports.some((entry) => entry.index === index)) imports.push({ index, exported });
  };
  modules.forEach(({ parent, exported, imports, providers }, index) => {
    if (index) connect(parent % index, index, exported);
    const first = kind.cycles ? 0 : index + 1;
    const choices = modules.length - first;
    if (choices) for (const entry of imports) connect(index, first + (entry.pick % choices), entry.exported);
    plan[index]!.providers = providers.map((provider, at) => ({
      // Two globals with one token are left out: NestJS's choice between them depends on the asker.
      token:
        kind.mistakes && !plan[index]!.global
          ? `${'abcd'[at]}${provider.name % 2}`
          : `${'abcd'[at]}@${index}`,
      kind: provider.kind,
      scope: kind.scopes && !['value', 'alias'].includes(provider.kind) ? provider.scope : 0,
      exported: provider.exported,
      needs: [],
    }));
  });

  const everything = plan.flatMap(({ providers }) => providers.map(({ token }) => token));
  plan.forEach((module, index) => {
    const globals = plan.flatMap(({ global }, other) =>
      global && (kind.cycles || other > index) ? [other] : [],
    );
    const imported = [...module.imports.map((entry) => entry.index), ...globals].flatMap((other) =>
      exportsOf(plan, other),
    );
    module.providers.forEach((provider, at) => {
      const draft = modules[index]!.providers[at]!;
      // Ranking by name lets a provider be listed before or after what it needs.
      const own = module.providers.filter(
        (_, other) => kind.cycles || modules[index]!.providers[other]!.name < draft.name,
      );
      const visible = [...own.map(({ token }) => token), ...imported];
      for (const { pick, blind, optional, property } of draft.needs) {
        const choices = (kind.mistakes && blind ? everything : visible).filter(
          (token) => token !== provider.token,
        );
        if (choices.length)
          provider.needs.push({ token: choices[pick % choices.length]!, optional, property });
      }
      if (provider.kind === 'alias' && !provider.needs.length) provider.kind = 'value';
      if (provider.kind === 'value') provider.needs = [];
      if (provider.kind === 'alias') provider.needs = [{ ...provider.needs[0]!, optional: false }];
      if (kind.cycles && provider.needs.length) provider.kind = 'class';
    });
  });
  avoidDifferences(plan);
  return plan;
}

/** Takes out two oddities of NestJS's transients that Tenon does not copy. */
function avoidDifferences(plan: GraphPlan): void {
  const providers = plan.flatMap((module) => module.providers);
  const aliased = providers.filter(({ kind }) => kind === 'alias').map(({ needs }) => needs[0]!.token);
  const repeated = providers.flatMap(({ kind, needs }) =>
    needs.filter((need, at) => kind === 'class' && needs.findIndex(({ token }) => token === need.token) < at),
  );
  for (const provider of providers) {
    const isOdd = aliased.includes(provider.token) || repeated.some(({ token }) => token === provider.token);
    if (provider.scope === 1 && isOdd) provider.scope = 0;
  }
}

/** A graph on one line, for reading a counterexample. */
export function describePlan(plan: GraphPlan): string {
  const star = (exported: boolean) => (exported ? '*' : '');
  const lines = plan.map(({ form, global, imports, providers }, index) => {
    const entries = [
      ...imports.map((entry) => `M${entry.index}${star(entry.exported)}`),
      ...providers.map(({ token, kind, scope, needs, exported }) => {
        const list = needs.map(
          (need) => `${need.property ? '.' : ''}${need.token}${need.optional ? '?' : ''}`,
        );
        return `${token}${star(exported)}=${['', 'transient ', 'request '][scope]}${kind}(${list.join(' ')})`;
      }),
    ];
    return `${global ? 'global ' : ''}${form} M${index} { ${entries.join(', ')} }`;
  });
  return lines.join(' ');
}

export function graphs(kind: GraphKind): fc.Arbitrary<GraphPlan> {
  return drafts.map((modules) => toPlan(modules, kind));
}
