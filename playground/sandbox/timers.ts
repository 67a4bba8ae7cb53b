import { native, type EventLoop, type HoldKind } from './event-loop.ts';

/** A timeout longer than this does not delay the end of a run whose application listens. */
const SOON_MILLISECONDS = 1000;
const LONGEST_DELAY = 2 ** 31 - 1;

type Callback = (...args: unknown[]) => void;
type Schedule = { delay: number; repeats: boolean } | 'immediate';

/** Node's timers, with `unref` and `refresh`. `clearAll` is for when Node would have exited. */
export function createTimers(loop: EventLoop): { globals: object; clearAll(): void } {
  const active = new Map<number, Timeout>();
  let lastId = 0;

  class Timeout {
    readonly #id = ++lastId;
    readonly #callback: () => void;
    readonly #schedule: Schedule;
    #referenced = true;
    #cleared = false;
    #release: (() => void) | undefined;
    #cancel: (() => void) | undefined;

    constructor(callback: Callback, args: unknown[], schedule: Schedule) {
      if (typeof callback !== 'function') {
        throw new TypeError(`The "callback" argument must be of type function. Received ${typeof callback}`);
      }
      this.#callback = () => callback.apply(this, args);
      this.#schedule = schedule;
      this.refresh();
    }

    refresh(): this {
      if (this.#cleared) return this;
      this.#cancel?.();
      let due = true;
      const fire = (): void => loop.enqueueQuietly(() => due && this.#fire());
      const timer = this.#schedule === 'immediate' ? fire() : native.setTimeout(fire, this.#schedule.delay);
      this.#cancel = () => {
        due = false;
        if (timer) native.clearTimeout(timer);
      };
      active.set(this.#id, this);
      return this.#updateHold();
    }

    ref(): this {
      this.#referenced = true;
      return this.#updateHold();
    }

    unref(): this {
      this.#referenced = false;
      return this.#updateHold();
    }

    hasRef(): boolean {
      return this.#referenced;
    }

    close(): this {
      this.#cleared = true;
      this.#cancel?.();
      active.delete(this.#id);
      return this.#updateHold();
    }

    [Symbol.dispose](): void {
      this.close();
    }

    [Symbol.toPrimitive](): number {
      return this.#id;
    }

    #fire(): void {
      active.delete(this.#id);
      if (this.#schedule !== 'immediate' && this.#schedule.repeats) this.refresh();
      else this.#updateHold();
      this.#callback();
    }

    #updateHold(): this {
      if (this.#referenced && active.has(this.#id)) {
        this.#release ??= loop.hold(kindOf(this.#schedule));
      } else {
        this.#release?.();
        this.#release = undefined;
      }
      return this;
    }
  }

  const timer =
    (repeats: boolean) =>
    (callback: Callback, wanted?: number, ...args: unknown[]): Timeout => {
      const delay = Number(wanted);
      return new Timeout(callback, args, {
        delay: delay >= 1 && delay <= LONGEST_DELAY ? delay : 1,
        repeats,
      });
    };
  const clear = (handle?: Timeout | number): void =>
    void (handle instanceof Timeout ? handle : active.get(Number(handle)))?.close();

  return {
    globals: {
      setTimeout: timer(false),
      setInterval: timer(true),
      setImmediate: (callback: Callback, ...args: unknown[]) => new Timeout(callback, args, 'immediate'),
      clearTimeout: clear,
      clearInterval: clear,
      clearImmediate: clear,
    },
    clearAll: () => active.forEach(clear),
  };
}

function kindOf(schedule: Schedule): HoldKind {
  if (schedule === 'immediate') return 'work';
  return schedule.repeats || schedule.delay > SOON_MILLISECONDS ? 'long-timer' : 'timer';
}
