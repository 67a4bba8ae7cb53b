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
