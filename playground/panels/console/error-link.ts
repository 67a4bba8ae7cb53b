/** The path of an error code's page. A program can throw any code, so only a plain name gets one. */
export function errorPagePath(code: string | undefined): string | undefined {
  return code !== undefined && /^[a-z]+(-[a-z]+)*$/.test(code) ? `errors/${code}/` : undefined;
}
