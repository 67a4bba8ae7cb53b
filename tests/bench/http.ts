// Requests a second for `GET /users/:id` on loopback, beside the peers, and the size of a browser bundle.
import assert from 'node:assert/strict';
import { type ChildProcess, execFile, fork, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { type Figure, gzippedKilobytes, median, report } from './figures.ts';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const SECONDS = Number(process.env.BENCH_SECONDS ?? 2);
const CONNECTIONS = 32;
const PEER = 'NestJS on Fastify';
const hasWrk = !spawnSync('wrk', ['--version']).error;

interface Contender {
  name: string;
  scoped: boolean;
  child: ChildProcess;
  url: string;
  rates: number[];
  /** Microseconds of the server's CPU time for a request, which a busy machine or a slow client disturbs less. */
  costs: number[];
}

async function start(name: string, scoped: boolean): Promise<Contender> {
  const child = fork(
    fileURLToPath(new URL('http-server.ts', import.meta.url)),
    scoped ? [name, 'scoped'] : [name],
  );
  const url = `${(await once(child, 'message'))[0]}/users/42`;
  assert.deepEqual(await (await fetch(url)).json(), { id: '42', name: 'Ada' });
  return { name, scoped, child, url, rates: [], costs: [] };
}

/** Gives the number of requests that were answered. */
async function load(url: string, seconds: number): Promise<number> {
  if (hasWrk) {
    const { stdout } = await promisify(execFile)('wrk', ['-t1', `-c${CONNECTIONS}`, `-d${seconds}s`, url]);
    assert.doesNotMatch(stdout, /Non-2xx/);
    return Number(/(\d+) requests in/.exec(stdout)![1]);
  }
  const { default: autocannon } = await import('autocannon');
  const result = await autocannon({ url, connections: CONNECTIONS, duration: seconds });
  assert.equal(result.non2xx, 0);
  return result.requests.total;
}

async function cpuTime(child: ChildProcess): Promise<number> {
  child.send('cpu');
  return (await once(child, 'message'))[0];
}

async function sizeFigure(measure: string, contents: string): Promise<Figure> {
  const size = await gzippedKilobytes(contents);
  return { measure, result: `${size.toFixed(1)} kB`, target: '35 kB', met: size < 35 };
}

const contenders: Contender[] = [];
for (const name of [
  'node:http',
  'Fastify',
  'Hono',
  PEER,
  'tenon/http',
  'tenon/nest',
  'tenon/http with one middleware',
]) {
  contenders.push(await start(name, false));
}
for (const name of [PEER, 'tenon/http', 'tenon/nest']) contenders.push(await start(name, true));

// The contenders take turns, so that they meet the same conditions.
for (let round = 0; round < ROUNDS; round++) {
  for (const { child, url, rates, costs } of contenders) {
    if (round === 0) await load(url, 1);
    const [cpuBefore, timeBefore] = [await cpuTime(child), performance.now()];
    const requests = await load(url, SECONDS);
    rates.push(requests / ((performance.now() - timeBefore) / 1000));
    costs.push(((await cpuTime(child)) - cpuBefore) / requests);
  }
}
for (const { child } of contenders) child.disconnect();

function speedFigure({ name, scoped, rates, costs }: Contender): Figure {
  const peer = contenders.find((other) => other.name === PEER && other.scoped === scoped)!;
  const ratio = median(rates) / median(peer.rates);
  const target = scoped ? 3 : 1.5;
  return {
    measure: scoped ? `${name}, request-scoped service` : name,
    result: `${(median(rates) / 1000).toFixed(1)}k a second, ${median(costs).toFixed(1)} µs of CPU each: ${ratio.toFixed(2)}x`,
    ...(/^tenon\/\w+$/.test(name) && { target: `${target}x`, met: ratio >= target }),
  };
}

const client = hasWrk ? 'wrk' : 'autocannon, which is slower than the fastest servers';
report(
  `HTTP (Node ${process.version}, ${client}, ${CONNECTIONS} connections, medians of ${ROUNDS} runs of ${SECONDS} s)`,
  [
    ...contenders.map(speedFigure),
    await sizeFigure(
      'Every export of tenon and tenon/http, gzipped',
      "export * from './index.ts'; export * from './http/index.ts';",
    ),
    await sizeFigure(
      'What an application with controllers imports, gzipped',
      `export { Inject, Injectable, Module } from './index.ts';
     export { Body, Controller, createHttpApplication, Get, NotFoundException, Param, Post, Query, UseGuards } from './http/index.ts';`,
    ),
  ],
);
