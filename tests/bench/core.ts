import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { gzippedKilobytes, median, report } from './figures.ts';

const RUNS = 7;
const workloadFile = fileURLToPath(new URL('core-workload.ts', import.meta.url));

function once(...args) {
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', workloadFile, ...args], { encoding: 'utf8' }),
  );
}

/** Runs the workloads in turn, so that they meet the same conditions, and gives each one's medians. */
function compare(...workloads) {
  const runs = Array.from({ length: RUNS }, () => workloads.map((args) => once(...args)));
  return workloads.map((_, index) =>
    Object.fromEntries(
      Object.keys(runs[0][index]).map((key) => [key, median(runs.map((run) => run[index][key]))]),
    ),
  );
}

const [tenon, nest, tenfold] = compare(
  ['tenon', 'start', '10000'],
  ['nest', 'start', '10000'],
  ['tenon', 'start', '100000'],
);
const [tenonRequest, nestRequest] = compare(['tenon', 'request'], ['nest', 'request']);
const startRatio = nest.milliseconds / tenon.milliseconds;
const requestRatio = nestRequest.microseconds / tenonRequest.microseconds;
const [timeGrowth, memoryGrowth] = [tenfold.milliseconds / tenon.milliseconds, tenfold.bytes / tenon.bytes];
const size = await gzippedKilobytes("export * from './index.ts'");
const heapFigure = (measure, { bytes }) => ({
  measure,
  result: `${(bytes / 1000).toFixed(0)} kB`,
  target: 'flat, under 200 kB',
  met: bytes < 200_000,
});

report(`Core (Node ${process.version}, medians of ${RUNS} fresh processes)`, [
  {
    measure: 'Start, 10,000 providers in 1,000 modules',
    result: `${tenon.milliseconds.toFixed(0)} ms, NestJS ${nest.milliseconds.toFixed(0)} ms: ${startRatio.toFixed(1)}x`,
    target: '10x',
    met: startRatio >= 10,
  },
  {
    measure: 'Heap of that application',
    result: `${(tenon.bytes / 1e6).toFixed(1)} MB, NestJS ${(nest.bytes / 1e6).toFixed(1)} MB`,
  },
  {
    measure: 'Ten times the size',
    result: `${timeGrowth.toFixed(1)}x the time, ${memoryGrowth.toFixed(1)}x the heap`,
    target: 'linear, under 12x',
    met: timeGrowth < 12 && memoryGrowth < 12,
  },
  {
    measure: 'Three request-scoped providers',
    result: `${tenonRequest.microseconds.toFixed(2)} µs, NestJS ${nestRequest.microseconds.toFixed(1)} µs: ${requestRatio.toFixed(1)}x`,
    target: '15x',
    met: requestRatio >= 15,
  },
  heapFigure('Heap growth, 100,000 request contexts', once('tenon', 'contexts')),
  heapFigure('Heap growth, 1,000 loads and unloads', once('tenon', 'reloads')),
  {
    measure: 'All of tenon with reflect-metadata, gzipped',
    result: `${size.toFixed(1)} kB`,
    target: '20 kB',
    met: size <= 20,
  },
]);
