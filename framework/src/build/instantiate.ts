import { isObject, isThenable, type Type } from '../declare/token.ts';
import type { Binding } from '../scan/binding.ts';
import { Pending } from './pending.ts';

function injectProperties(binding: Binding, instance: unknown, values: readonly unknown[]): unknown {
  const { dependencies } = binding;
  for (let index = binding.parameterCount; index < dependencies.length; index++) {
    const { at, target } = dependencies[index]!;
    // An optional property that nothing provides keeps its initial value.
    if (target && isObject(instance)) instance[at] = values[index];
  }
  return instance;
}

/** Makes a binding's value from the values of its dependencies. It is `Pending` when it was promised. */
export function instantiate(binding: Binding, values: unknown[]): unknown {
  const { kind, source, parameterCount } = binding;
  if (kind === 'alias') return values[0];
  if (kind === 'collection') return values;
  if (kind === 'value') return source instanceof Promise ? new Pending(source, (value) => value) : source;

  const args = values.length > parameterCount ? values.slice(0, parameterCount) : values;
  if (kind === 'class') return injectProperties(binding, new (source as Type)(...args), values);
  const result = (source as (...args: unknown[]) => unknown)(...args);
  return isThenable(result)
    ? new Pending(result, (value) => injectProperties(binding, value, values))
    : injectProperties(binding, result, values);
}
