import { inspect, type InspectOptions } from 'node-inspect-extracted';

const CUSTOM = Symbol.for('nodejs.util.inspect.custom');
const HUGE_LENGTH = 10_000;
const URL_PARTS =
  'href origin protocol username password host hostname port pathname search searchParams hash';

function describe<T>(
  type: { name: string; prototype: T },
  content: (value: T, options: InspectOptions) => string,
): void {
  Object.defineProperty(type.prototype, CUSTOM, {
    writable: true,
    value(this: T, depth: number | null, options: InspectOptions) {
      return depth !== null && depth < 0
        ? `[${type.name}]`
        : `${type.name} ${content(this, { ...options, depth })}`;
    },
  });
}

const properties =
  (names: string) =>
  (value: object, options: InspectOptions): string =>
    inspect(Object.fromEntries(names.split(' ').map((name) => [name, Reflect.get(value, name)])), options);

/** The browser keeps the content of its own objects out of sight of `inspect`. */
export function describeWebObjects(): void {
  describe(Headers, (headers, options) => inspect(Object.fromEntries(headers), options));
  describe(URL, properties(URL_PARTS));
  describe(URLSearchParams, (params) => {
    const pairs = [...params].map(([name, value]) => `${inspect(name)} => ${inspect(value)}`);
    return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
  });
  describe(Request, properties('method url headers'));
  describe(Response, properties('status statusText headers bodyUsed ok url'));
}

/** Outside Node, `inspect` lists all of an array's keys before it prints a hundred items. */
export function shortenHugeArrays(): void {
  const shortened = new WeakSet<unknown[]>();
  Object.defineProperty(Array.prototype, CUSTOM, {
    writable: true,
    value(this: unknown[]) {
      if (!(this.length > HUGE_LENGTH) || shortened.has(this)) return this;
      const start = Object.assign(this.slice(0, HUGE_LENGTH), { length: this.length });
      shortened.add(start);
      return start;
    },
  });
}
