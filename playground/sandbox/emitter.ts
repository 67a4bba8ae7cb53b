type Listener = (...args: unknown[]) => void;
type EventName = string | symbol;
type Entry = { listener: Listener; once: boolean };

/** The members of Node's `EventEmitter` that code calls on `process`. */
export class Emitter {
  readonly #entries = new Map<EventName, Entry[]>();

  on(name: EventName, listener: Listener): this {
    return this.#add(name, listener, false);
  }

  once(name: EventName, listener: Listener): this {
    return this.#add(name, listener, true);
  }

  off(name: EventName, listener: Listener): this {
    const last = this.#entries.get(name)?.findLast((entry) => entry.listener === listener);
    return this.#remove(name, last);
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
    for (const entry of entries) {
      if (entry.once) this.#remove(name, entry);
      entry.listener.apply(this, args);
    }
    return entries.length > 0;
  }

  #remove(name: EventName, entry: Entry | undefined): this {
    const others = (this.#entries.get(name) ?? []).filter((other) => other !== entry);
    this.#entries.set(name, others);
    return this;
  }

  #add(name: EventName, listener: Listener, once: boolean): this {
    this.#entries.set(name, [...(this.#entries.get(name) ?? []), { listener, once }]);
    return this;
  }
}
