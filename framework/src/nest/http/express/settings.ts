import { unsupported } from '../unsupported.ts';

/** The Express settings that have a meaning here, as `app.set()` changes them. */
export class ExpressSettings {
  /** How many proxies stand in front of the server. */
  trustedHops = 0;
  /** Whether `?user[name]=x` gives a nested object. */
  nestedQuery = false;

  get(name: string): unknown {
    if (name === 'trust proxy') return this.trustedHops === Infinity || this.trustedHops || false;
    return name === 'query parser' ? (this.nestedQuery ? 'extended' : 'simple') : undefined;
  }

  set(name: string, value: unknown): void {
    if (name === 'trust proxy' && (typeof value === 'boolean' || typeof value === 'number')) {
      this.trustedHops = value === true ? Infinity : Number(value);
    } else if (name === 'query parser' && (value === 'extended' || value === 'simple')) {
      this.nestedQuery = value === 'extended';
    } else if (value || (name !== 'x-powered-by' && name !== 'etag')) {
      throw unsupported(
        `The Express setting "${name}" with the value ${String(value)}`,
        'Tenon knows "trust proxy" (a boolean or a number of proxies) and "query parser" ("simple" or "extended").',
      );
    }
  }
}
