// For a longer search: GRAPH_RUNS=5000 GRAPH_SEED=2 npx vitest run tests/conformance/graphs
import { setTimeout } from 'node:timers/promises';
import * as common from '@nestjs/common';
import * as core from '@nestjs/core';
import fc from 'fast-check';
import * as tenon from 'tenon/nest';
import { expect, test } from 'vitest';
import { describePlan, graphs, type GraphKind, type GraphPlan } from './graphs/arbitrary.ts';
import { dependenciesOf, observe, type Observation } from './graphs/observe.ts';

const nest = { ...common, ...core };
const numRuns = Number(process.env.GRAPH_RUNS ?? 80);
const settings = { numRuns, seed: Number(process.env.GRAPH_SEED ?? 1) };
const timeout = 60_000 + numRuns * 500;

const resolution = ({ starts, lookups, objects }: Observation) => ({ starts, lookups, objects });
const labels = (order: Observation['started']) => order.map(({ label }) => label);

function respectsInjection(order: Observation['started']) {
  return order.every((made, at) =>
    dependenciesOf(made).every((given) => !given || order.indexOf(given) < at),
  );
}

const kinds: Record<string, GraphKind> = {
  'globals and scopes': { globals: true, scopes: true },
  'repeated tokens and mistakes': { globals: true, scopes: true, mistakes: true },
  cycles: { globals: true, scopes: true, cycles: true },
};

test.for(Object.entries(kinds))('with %s, the same resolves and is shared', { timeout }, async ([, kind]) => {
  const outcomes = new Set<boolean>();
  const property = fc.asyncProperty(graphs(kind), async (plan) => {
    const ours = await observe(tenon, plan, kind.cycles);
    // NestJS hangs on some cycles of transients, which leaves nothing to compare with.
    const theirs = await Promise.race([
      observe(nest, plan, kind.cycles),
      setTimeout(3000, null, { ref: false }),
    ]);
    fc.pre(theirs !== null);
    // NestJS breaks a cycle at an optional dependency. Tenon reports it: see differences.txt.
    fc.pre(!(theirs.starts && ours.code === 'circular-dependency' && describePlan(plan).includes('?')));
    // It also starts with some scoped cycles that it cannot resolve. Tenon resolves them, or refuses to start.
    fc.pre(!Object.values(theirs.lookups).includes('throws,throws,throws,throws'));
    outcomes.add(theirs.starts);
    expect(resolution(ours), describePlan(plan)).toEqual(resolution(theirs));
  });
  await fc.assert(property, settings);
  expect(outcomes).toContain(true);
  if (kind.mistakes) expect(outcomes).toContain(false);
});

/** Tenon starts such a module after the modules that it injects from, and NestJS before them. */
function hasGlobalConsumer(plan: GraphPlan) {
  return plan.some(({ global, providers }, index) =>
    providers.some(({ needs }) => global && needs.some(({ token }) => !token.endsWith(`@${index}`))),
  );
}

/** NestJS may call a transient's hook side by side with those of what it injects, whatever the log shows. */
function hasTransientConsumer(plan: GraphPlan) {
  return plan.some(({ providers }) => providers.some(({ scope, needs }) => scope === 1 && needs.length));
}

/** NestJS lists all of a dynamic module's imports before theirs, which settles ties in depth another way. */
function hasBranchingDynamicModule(plan: GraphPlan) {
  return plan.some(
    ({ form, imports }) =>
      form !== 'static' && imports.slice(0, -1).some(({ index }) => plan[index]!.imports.length),
  );
}

/** For a class that is request-scoped only through a property, NestJS starts transients that nobody gets. */
function hasSpareTransient(plan: GraphPlan) {
  const providers = plan.flatMap((module) => module.providers);
  const transients = providers.filter(({ scope }) => scope === 1).map(({ token }) => token);
  return providers.some(
    ({ needs }) =>
      needs.some(({ property }) => property) && needs.some(({ token }) => transients.includes(token)),
  );
}

const KNOWN_DIFFERENCES = [
  hasSpareTransient,
  hasGlobalConsumer,
  hasTransientConsumer,
  hasBranchingDynamicModule,
];

test("hooks follow injection, and NestJS's order wherever that does too", { timeout }, async () => {
  let compared = 0;
  const property = fc.asyncProperty(graphs({ globals: true, scopes: true }), async (plan) => {
    const [theirs, ours] = [await observe(nest, plan), await observe(tenon, plan)];
    const graph = describePlan(plan);
    expect(respectsInjection(ours.started) && respectsInjection(ours.stopped.toReversed()), graph).toBe(true);
    if (KNOWN_DIFFERENCES.some((applies) => applies(plan)) || !respectsInjection(theirs.started)) return;
    compared++;
    expect(labels(ours.started), graph).toEqual(labels(theirs.started));
    if (!respectsInjection(theirs.stopped.toReversed())) return;
    expect(labels(ours.stopped), graph).toEqual(labels(theirs.stopped));
  });
  await fc.assert(property, settings);
  expect(compared).toBeGreaterThan(numRuns / 4);
});
