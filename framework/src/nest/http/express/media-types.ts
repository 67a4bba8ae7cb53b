const BY_EXTENSION: Record<string, string | undefined> = {
  bin: 'application/octet-stream',
  css: 'text/css',
  csv: 'text/csv',
  gif: 'image/gif',
  html: 'text/html',
  jpeg: 'image/jpeg',
  jpg: 'image/jpeg',
  js: 'text/javascript',
  json: 'application/json',
  md: 'text/markdown',
  multipart: 'multipart/*',
  pdf: 'application/pdf',
  png: 'image/png',
  svg: 'image/svg+xml',
  text: 'text/plain',
  txt: 'text/plain',
  urlencoded: 'application/x-www-form-urlencoded',
  webp: 'image/webp',
  xml: 'application/xml',
  zip: 'application/zip',
};

/** The media type for a short name or a file name. A media type is given back as it is. */
export function mediaTypeOf(name: string): string {
  if (name.includes('/')) return name;
  const extension = name.split('.').pop()!.toLowerCase();
  return Object.hasOwn(BY_EXTENSION, extension) ? BY_EXTENSION[extension]! : 'application/octet-stream';
}

/** Whether a media type falls in a range such as `text/*`. */
export function inRange(type: string, range: string): boolean {
  const parts = type.toLowerCase().split('/');
  return range
    .toLowerCase()
    .split('/')
    .every((part, index) => part === '*' || part === parts[index]);
}

/** Whether a language falls in a range, as `en-GB` does in `en`, or is the range without its region. */
export function sameLanguage(language: string, range: string): boolean {
  const [one, other] = [`${language}-`.toLowerCase(), `${range}-`.toLowerCase()];
  return range === '*' || one.startsWith(other) || other.startsWith(one);
}

/** The offer that an `Accept` header or one of its kin wants most. With no offers, all that it accepts. */
export function negotiate(
  header: string,
  offers: string[],
  fits: (offer: string, range: string) => boolean,
): string | string[] | false {
  const ranges = acceptedRanges(header);
  if (!offers.length) return ranges;
  return ranges.flatMap((range) => offers.filter((offer) => fits(offer, range)))[0] ?? false;
}

/** The ranges of an `Accept` header, the most wanted first. */
function acceptedRanges(header: string): string[] {
  return header
    .split(',')
    .map((entry) => ({
      range: entry.split(';')[0]!.trim(),
      quality: Number(/;\s*q=([\d.]+)/.exec(entry)?.[1] ?? 1),
    }))
    .filter(({ quality }) => quality > 0)
    .sort((a, b) => b.quality - a.quality)
    .map(({ range }) => range);
}
