/** Where hits are counted. An application may supply its own. */
export abstract class Store {
  abstract increment(key: string): number;
}

export class MemoryStore implements Store {
  readonly #counts = new Map<string, number>();

  increment(key: string) {
    const count = (this.#counts.get(key) ?? 0) + 1;
    this.#counts.set(key, count);
    return count;
  }
}
