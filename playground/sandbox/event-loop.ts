/**
 * Why the program is not over yet. `work` is sure to end. A `timer` is due soon, and a `long-timer` is due
 * late or repeats. A `read` may be waiting for the browser, or for a writer that will never write.
 */
export type HoldKind = 'work' | 'timer' | 'long-timer' | 'read';

const QUIET_STEP_MILLISECONDS = 25;

export const native = {
  setTimeout: setTimeout.bind(globalThis),
  clearTimeout: clearTimeout.bind(globalThis),
};

export interface LoopListener {
  /** Nothing is ready to run. Called again after each later `wake`. */
  onQuiet(): void;
  onError(error: unknown): void;
}

/** Runs callbacks in Node's order, each in a task of its own, and counts what would keep Node alive. */
export class EventLoop {
  readonly #listener: LoopListener;
  readonly #channel = new MessageChannel();
  readonly #tasks: (() => void)[] = [];
  readonly #ticks: (() => void)[] = [];
  readonly #holds: Record<HoldKind, number> = { work: 0, timer: 0, 'long-timer': 0, read: 0 };
  #scheduled = false;
  #changed = false;
  #cancelQuiet: (() => void) | undefined;

  constructor(listener: LoopListener) {
    this.#listener = listener;
    this.#channel.port1.onmessage = () => this.#turn();
  }

  has(kind: HoldKind): boolean {
    return this.#holds[kind] > 0;
  }

  /** Keeps the program alive until the returned function is called. */
  hold(kind: HoldKind): () => void {
    let held = true;
    this.#holds[kind] += 1;
    this.wake();
    return () => {
      if (held) this.#holds[kind] -= 1;
      held = false;
      this.wake();
    };
  }

  /** Holds until the promise settles. Use the result in its place: only that reports an unhandled rejection. */
  track<T>(kind: HoldKind, promise: Promise<T>): Promise<T> {
    const release = this.hold(kind);
    return promise.finally(release);
  }

  enqueue(task: () => void): void {
    this.enqueueQuietly(task);
    this.wake();
  }

  /** For a timer's task, which does not put off the end: a quick interval would do so for ever. */
  enqueueQuietly(task: () => void): void {
    this.#tasks.push(task);
    this.#schedule();
  }

  nextTick(tick: () => void): void {
    this.#ticks.push(tick);
    this.wake();
  }

  /** Calls back after this long, unless `wake` is called first. */
  afterQuiet(milliseconds: number, callback: () => void): void {
    // In steps, so that on a busy machine other tasks get their turns and not only the clock.
    const step = Math.min(milliseconds, QUIET_STEP_MILLISECONDS);
    const next = (): void =>
      milliseconds > step ? this.afterQuiet(milliseconds - step, callback) : callback();
    const timer = native.setTimeout(next, step);
    this.#cancelQuiet = () => native.clearTimeout(timer);
  }

  /** Says that something has happened, so that the listener is asked again once all is quiet. */
  wake(): void {
    this.#cancelQuiet?.();
    this.#changed = true;
    this.#schedule();
  }

  #schedule(): void {
    if (this.#scheduled) return;
    this.#scheduled = true;
    this.#channel.port2.postMessage(undefined);
  }

  #turn(): void {
    this.#scheduled = false;
    // Ticks that promise callbacks queued come before the next task, as ticks that a task queues do.
    const task = this.#ticks.shift() ?? this.#tasks.shift();
    if (!task) {
      // The browser reports an unhandled rejection in a task, which must have its turn before the end.
      if (this.#changed) this.afterQuiet(1, () => this.#listener.onQuiet());
      this.#changed = false;
      return;
    }
    this.#schedule();
    for (let next: typeof task | undefined = task; next; next = this.#ticks.shift()) {
      try {
        next();
      } catch (error) {
        this.#listener.onError(error);
      }
    }
  }
}
