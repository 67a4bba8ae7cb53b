import { unsupported } from '../unsupported.ts';

/** The attributes of a cookie, as Express names them. */
export interface CookieOptions {
  /** In milliseconds. */
  maxAge?: number;
  expires?: Date;
  domain?: string;
  /** The default is `/`. */
  path?: string;
  httpOnly?: boolean;
  secure?: boolean;
  partitioned?: boolean;
  priority?: 'low' | 'medium' | 'high';
  sameSite?: boolean | 'lax' | 'strict' | 'none';
  signed?: boolean;
  encode?: (value: string) => string;
}

const capitalize = (word: string): string => word[0]!.toUpperCase() + word.slice(1);

/** Signs a value in the form that `cookie-parser` checks. */
function sign(text: string, secret: string | undefined): string {
  const crypto = globalThis.process?.getBuiltinModule?.('node:crypto');
  if (!secret || !crypto)
    throw unsupported('Signing a cookie without a secret', 'On Node, call app.use(cookieParser(secret)).');
  return `s:${text}.${crypto.createHmac('sha256', secret).update(text).digest('base64').replace(/=+$/, '')}`;
}

/** The value of a `Set-Cookie` header. */
export function formatCookie(name: string, value: unknown, options: CookieOptions, secret?: string): string {
  const text = typeof value === 'object' ? `j:${JSON.stringify(value)}` : String(value);
  const { maxAge, domain, path = '/', priority, sameSite, encode = encodeURIComponent } = options;
  const expires = maxAge == null ? options.expires : new Date(Date.now() + maxAge);
  const parts = [
    `${name}=${encode(options.signed ? sign(text, secret) : text)}`,
    maxAge != null && `Max-Age=${Math.floor(maxAge / 1000)}`,
    domain && `Domain=${domain}`,
    path && `Path=${path}`,
    expires && `Expires=${expires.toUTCString()}`,
    options.httpOnly && 'HttpOnly',
    options.secure && 'Secure',
    options.partitioned && 'Partitioned',
    priority && `Priority=${capitalize(priority)}`,
    sameSite && `SameSite=${sameSite === true ? 'Strict' : capitalize(sameSite)}`,
  ].filter((part) => typeof part === 'string' && part);
  if (/[=\s]/.test(name) || parts.join('').includes(';')) {
    throw new TypeError(
      `The cookie ${JSON.stringify(name)} has a name or an attribute that would change its meaning.`,
    );
  }
  return parts.join('; ');
}

/** The cookies of a `Cookie` header. The first of a name wins. */
export function parseCookies(header = ''): Record<string, string> {
  const cookies: Record<string, string> = Object.create(null);
  for (const pair of header.split(';')) {
    const at = pair.indexOf('=');
    const name = pair.slice(0, at).trim();
    if (at < 0 || name === '__proto__') continue;
    const value = pair
      .slice(at + 1)
      .trim()
      .replace(/^"(.*)"$/, '$1');
    try {
      cookies[name] ??= decodeURIComponent(value);
    } catch {
      cookies[name] ??= value;
    }
  }
  return cookies;
}
