/** A value, or a promise of it. A request stays synchronous until one of its steps is not. */
export type MaybePromise<T> = T | Promise<T>;

/** `try` and `catch` around work that may or may not be asynchronous. */
export function attempt<A, T>(
  argument: A,
  work: (argument: A) => MaybePromise<T>,
  recover: (argument: A, error: unknown) => MaybePromise<T>,
): MaybePromise<T> {
  let result: MaybePromise<T>;
  try {
    result = work(argument);
  } catch (error) {
    return recover(argument, error);
  }
  return result instanceof Promise ? result.catch((error) => recover(argument, error)) : result;
}

/** Runs a step for each item in turn, and waits only for the steps that give a promise. */
export function inTurn<T>(items: readonly T[], step: (item: T) => unknown, from = 0): MaybePromise<void> {
  for (let index = from; index < items.length; index++) {
    const result = step(items[index]!);
    if (result instanceof Promise) return result.then(() => inTurn(items, step, index + 1));
  }
}

/** Gives work a promise that resolves after a time, and clears the timer when the work is done. */
export async function withDeadline(
  milliseconds: number,
  work: (deadline: Promise<unknown>) => Promise<unknown>,
): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    await work(new Promise((resolve) => (timer = setTimeout(resolve, Math.min(milliseconds, 2 ** 31 - 1)))));
  } finally {
    clearTimeout(timer);
  }
}
