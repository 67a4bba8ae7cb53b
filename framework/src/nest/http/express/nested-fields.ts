import { BadRequestException } from '../../../http/exceptions/status-exceptions.ts';

const MAX_DEPTH = 32;

type Tree = Record<string, unknown>;

const isTree = (value: unknown): value is Tree => Object.getPrototypeOf(value ?? 0) === Object.prototype;

/** Makes arrays of the objects whose keys are all indexes. Gaps close, so a huge index costs nothing. */
function withArrays(value: unknown): unknown {
  if (!isTree(value)) return value;
  const keys = Object.keys(value);
  for (const key of keys) value[key] = withArrays(value[key]);
  return keys.length > 0 && keys.every((key) => /^\d{1,3}$/.test(key)) ? Object.values(value) : value;
}

/** Gathers fields such as `user[name]`, `tags[]` and `rows[0][id]` into nested objects and arrays. */
export function nestFields(pairs: Iterable<[string, unknown]>): Tree {
  const root: Tree = {};
  for (const [name, value] of pairs) {
    const [, head = name, brackets] = /^([^[]+)\[(.*)\]$/.exec(name) ?? [];
    const keys = [head, ...(brackets?.split('][') ?? [])];
    if (keys.length > MAX_DEPTH)
      throw new BadRequestException(`A field is nested more than ${MAX_DEPTH} deep`);
    if (keys.includes('__proto__') || keys.includes('prototype', 1)) continue;

    const appends = keys.length > 1 && keys.at(-1) === '';
    if (appends) keys.pop();
    const last = keys.pop()!;
    const parent = keys.reduce((tree, key) => (isTree(tree[key]) ? tree[key] : (tree[key] = {})), root);
    const earlier = Object.hasOwn(parent, last) ? parent[last] : undefined;
    if (Array.isArray(earlier)) earlier.push(value);
    else parent[last] = earlier !== undefined ? [earlier, value] : appends ? [value] : value;
  }
  for (const key of Object.keys(root)) root[key] = withArrays(root[key]);
  return root;
}
