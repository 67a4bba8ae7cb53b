import { Scope } from '../declare/scope.ts';
import { codeOf } from '../declare/token.ts';
import type { Binding, Dependency } from '../scan/binding.ts';
import type { Problem } from '../scan/problem.ts';
import { forEachComponent } from './components.ts';

function isCycle(component: Binding[], counts: (dependency: Dependency) => boolean): boolean {
  const [first] = component;
  return (
    component.length > 1 ||
    first!.dependencies.some((dependency) => dependency.target === first && counts(dependency))
  );
}

function isImmediate({ forward }: Dependency): boolean {
  return !forward;
}

/** Reports the shortest way round, among bindings that all need each other at once. */
function cycleProblem(component: Binding[]): Problem {
  const start = component[0]!;
  const members = new Set(component);
  const reachedFrom = new Map<Binding, Binding>([[start, start]]);
  for (const [binding] of reachedFrom) {
    for (const dependency of binding.dependencies.filter(isImmediate)) {
      const target = dependency.target!;
      if (target === start) {
        const path = [start.name];
        for (let step = binding; step !== start; step = reachedFrom.get(step)!) path.push(step.name);
        path.push(start.name);
        path.reverse();
        return {
          code: 'circular-dependency',
          message: `These providers need each other, so none can be built first: ${path.join(' -> ')}.`,
          remedy: `Move what they share into a provider of its own, or have ${binding.name} inject forwardRef(() => ${codeOf(start.token)}).`,
          binding,
          dependency,
          path,
        };
      }
      if (members.has(target) && !reachedFrom.has(target)) reachedFrom.set(target, binding);
    }
  }
  throw new Error('A component always holds a cycle.');
}

/** Orders a cycle's members so that only `forwardRef` edges point ahead. */
function orderCycle(component: Binding[], problems: Problem[]): Binding[] {
  const cycle = new Set(component);
  const ordered: Binding[] = [];
  forEachComponent(
    component,
    ({ dependencies }) =>
      dependencies.map(({ target, forward }) => (!forward && cycle.has(target!) ? target : undefined)),
    (knot) => {
      if (isCycle(knot, isImmediate)) problems.push(cycleProblem(knot));
      for (const binding of knot) ordered.push(binding);
    },
  );
  for (const binding of component) binding.cycle = cycle;
  return ordered;
}

/** Request scope bubbles up to consumers, and a cycle shares one lifetime. */
function bubbleScope(members: Binding[]): void {
  let origin: Binding | undefined;
  let durable = true;
  for (const member of members) {
    if (member.scope === Scope.REQUEST) {
      origin = member;
      durable &&= member.durable === true;
      continue;
    }
    for (const { target } of member.dependencies) {
      if (!target?.requestScoped) continue;
      origin = member;
      member.scopeCause ??= target;
      durable &&= member.durable !== false && target.durable === true;
    }
  }
  for (const member of members) {
    member.requestScoped = true;
    member.durable = durable;
    if (member.scope !== Scope.REQUEST) member.scopeCause ??= origin;
  }
}

function isUnordered({ target }: Dependency): boolean {
  return target !== undefined && target.order < 0;
}

/** Places one binding, or the members of one cycle, after all that is placed already. */
function place(members: Binding[]): void {
  let scoped = false;
  let depth = 0;
  for (let position = 0; position < members.length; position++) {
    const member = members[position]!;
    const step = member.kind === 'class' || member.kind === 'factory' ? 1 : 0;
    scoped ||= member.scope === Scope.REQUEST;
    depth = Math.max(depth, step);
    for (let index = 0; index < member.dependencies.length; index++) {
      const { target } = member.dependencies[index]!;
      if (!target || target.order < 0) continue;
      depth = Math.max(depth, target.depth + step);
      scoped ||= target.requestScoped;
      if (member.kind === 'alias' && target.transient) member.scope = Scope.TRANSIENT;
    }
    member.order = member.module.registry.nextId();
  }
  for (let position = 0; position < members.length; position++) members[position]!.depth = depth;
  if (scoped) bubbleScope(members);
}

/** Gives newly linked bindings their order, depth and effective scope, and reports cycles. */
export function orderBindings(bindings: readonly Binding[], problems: Problem[]): void {
  // Most bindings are declared after what they inject, and need no search.
  const waiting = bindings.filter((binding) => {
    if (binding.dependencies.some(isUnordered)) return true;
    place([binding]);
    return false;
  });
  forEachComponent(
    waiting,
    ({ dependencies }) => dependencies.filter(isUnordered).map(({ target }) => target),
    (component) => place(isCycle(component, () => true) ? orderCycle(component, problems) : component),
  );
}
