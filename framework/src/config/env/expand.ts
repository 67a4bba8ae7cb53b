import type { Variables } from '../options.ts';

type Lookup = (name: string) => string | undefined;

const REFERENCE = /\\\$|\$([A-Za-z_]\w*)|\$\{([\w.]+)(?:\}|:?([-+]))/;

/** Where the brace that is open at the start of the text closes. */
function findClosingBrace(text: string): number {
  for (let index = 0, depth = 1; index < text.length; index++) {
    if (text[index] === '{') depth++;
    else if (text[index] === '}' && !--depth) return index;
  }
  return -1;
}

function substitute(template: string, lookUp: Lookup): string {
  let result = '';
  let rest = template;
  for (let match; (match = REFERENCE.exec(rest));) {
    const [written, bare, braced, operator] = match;
    const name = bare ?? braced;
    result += rest.slice(0, match.index);
    rest = rest.slice(match.index + written.length);
    const closing = operator ? findClosingBrace(rest) : 0;
    if (!name) result += '$';
    else if (!operator) result += lookUp(name) ?? '';
    else if (closing < 0) result += written;
    else {
      const value = lookUp(name);
      const word = (): string => substitute(rest.slice(0, closing), lookUp);
      result += operator === '-' ? value || word() : value ? word() : '';
      rest = rest.slice(closing + 1);
    }
  }
  return result + rest;
}

/**
 * Replaces `$NAME`, `${NAME}`, `${NAME:-default}` and `${NAME:+alternative}` in the files' values.
 * `predefined` wins over the files unless `override` is set; a variable that refers to itself reads it too.
 */
export function expandVariables(templates: Variables, predefined: Variables, override = false): Variables {
  const outer = new Map(Object.entries(predefined));
  const expanded = new Map<string, Variables[string]>();
  const valueOf = (name: string): Variables[string] => {
    if (!Object.hasOwn(templates, name)) return outer.get(name);
    if (!expanded.has(name)) {
      const template = templates[name];
      expanded.set(name, outer.get(name));
      expanded.set(name, typeof template === 'string' ? substitute(template, lookUp) : template);
    }
    return expanded.get(name);
  };
  const lookUp: Lookup = (name) => (override ? undefined : outer.get(name)) ?? valueOf(name);
  return Object.fromEntries(Object.keys(templates).map((name) => [name, valueOf(name)]));
}
