/** The defaults that bound a request. The site's page of limits reads them from here. */
export const HTTP_LIMITS = {
  bodyBytes: 1_048_576,
  shutdownMilliseconds: 10_000,
  /** How long `app.fetch()` waits for a stream's first chunk, so that an early failure still gets an error's answer. */
  firstChunkMilliseconds: 250,
  /** Longer than the minute after which load balancers drop an idle connection, so that they close first. */
  keepAliveMilliseconds: 72_000,
};
