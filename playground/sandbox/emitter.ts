type Listener = (...args: unknown[]) => void;
type EventName = string | symbol;

/** The members of Node's `EventEmitter` that code calls on `process`. */
export class Emitter {
  readonly #entries = new Map<EventName, { listener: Listener; once: boolean }[]>();

  on(name: EventName, listener: Listener): this {
    return this.#add(name, listener, false);
  }

  once(name: EventName, listener: Listener): this {
    return this.#add(name, listener, true);
  }

  off(name: EventName, listener: Listener): this {
    const entries = this.#entries.get(name) ?? [];
    const last = entries.findLast((entry) => entry.listener === listener);
    this.#entries.set(
      name,
      entries.filter((entry) => entry !== last),
    );
    return this;
  }

  addListener(name: EventName, listener: Listener): this {
    return this.on(name, listener);
  }

  removeListener(name: EventName, listener: Listener): this {
    return this.off(name, listener);
  }

  removeAllListeners(name?: EventName): this {
    if (name === undefined) this.#entries.clear();
    else this.#entries.delete(name);
    return this;
  }

  listenerCount(name: EventName): number {
    return this.#entries.get(name)?.length ?? 0;
  }

  emit(name: EventName, ...args: unknown[]): boolean {
    const entries = this.#entries.get(name) ?? [];
    for (const { listener, once } of entries) {
      if (once) this.off(name, listener);
      listener.apply(this, args);
    }
    return entries.length > 0;
  }

  #add(name: EventName, listener: Listener, once: boolean): this {
    this.#entries.set(name, [...(this.#entries.get(name) ?? []), { listener, once }]);
    return this;
  }
}
