/** The entries of an `Accept` header or one of its kin, such as `gzip;q=0.5`. A weight of 0 refuses. */
export function readWeights(header: string): [range: string, weight: number][] {
  return header
    .split(',')
    .map((entry) => [entry.split(';')[0]!.trim(), Number(/;\s*q=([\d.]+)/i.exec(entry)?.[1] ?? 1) || 0]);
}

/** The offer to which an `Accept-Encoding` header gives the most weight, and the earlier of two with the same. */
export function chooseEncoding<Encoding extends string>(
  offers: readonly Encoding[],
  header: string = '',
): Encoding | undefined {
  const weights = new Map(readWeights(header.toLowerCase()));
  const weightOf = (name: string): number => weights.get(name) ?? weights.get('*') ?? 0;
  return offers.filter(weightOf).sort((a, b) => weightOf(b) - weightOf(a))[0];
}
