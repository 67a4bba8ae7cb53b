import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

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

/** The size of a minified browser bundle of a program whose imports are relative to `framework/src`. */
export async function gzippedKilobytes(contents: string): Promise<number> {
  const stdin = { contents, resolveDir: fileURLToPath(new URL('../../framework/src', import.meta.url)) };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
}
