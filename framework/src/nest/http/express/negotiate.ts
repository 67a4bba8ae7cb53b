import { readWeights } from '../../../http/request/accept.ts';

/** Whether a language falls in a range, as `en-GB` does in `en`, or is the range without its region. */
export function sameLanguage(language: string, range: string): boolean {
  const [one, other] = [`${language}-`.toLowerCase(), `${range}-`.toLowerCase()];
  return range === '*' || one.startsWith(other) || other.startsWith(one);
}

/** An `Accept-Encoding` header with its unspoken entry: no encoding at all is the last resort, unless refused. */
export function withIdentity(header: string = ''): string {
  return /identity|\*/i.test(header) ? header : `${header},identity;q=0.001`;
}

/** The offer that an `Accept` header or one of its kin wants most. With no offers, all that it accepts. */
export function negotiate(
  header: string,
  offers: string[],
  fits: (offer: string, range: string) => boolean,
): string | string[] | false {
  const entries = readWeights(header).sort(([, a], [, b]) => b - a);
  const accepted = entries.filter(([range, weight]) => range && weight).map(([range]) => range);
  if (!offers.length) return accepted;

  // The narrowest range that an offer fits speaks for it, so `text/html;q=0` holds beside a wildcard.
  const speakers = offers.map((offer) => {
    const narrowness = (range: string): number =>
      range.toLowerCase() === offer.toLowerCase() ? header.length : range.length;
    const fitting = entries.map(([range]) => range).filter((range) => fits(offer, range));
    return fitting.sort((a, b) => narrowness(b) - narrowness(a))[0];
  });
  const best = accepted.find((range) => speakers.includes(range));
  return best ? offers[speakers.indexOf(best)]! : false;
}
