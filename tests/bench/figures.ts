/** One line of a benchmark's report. */
export interface Figure {
  measure: string;
  result: string;
  target?: string;
  met?: boolean;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]!;
}

export function report(title: string, figures: Figure[]): void {
  console.log(`\n${title}`);
  const width = Math.max(...figures.map(({ measure }) => measure.length));
  for (const { measure, result, target, met } of figures) {
    const verdict = target ? `  (target ${target}: ${met ? 'met' : 'MISSED'})` : '';
    console.log(`  ${measure.padEnd(width)}  ${result}${verdict}`);
  }
}
