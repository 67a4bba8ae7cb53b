// What the programs share. It runs on whichever framework `@nestjs/*` resolves to.
import { Module, type ModuleMetadata, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { inspect } from 'node:util';

export const sleep = (ms = 1) => new Promise<void>((resolve) => setTimeout(resolve, ms));

export function moduleOf(metadata: ModuleMetadata): Type {
  class Anonymous {}
  Module(metadata)(Anonymous);
  return Anonymous;
}

/** Starts a module class, or a module with this metadata. */
export function start(root: Type | ModuleMetadata) {
  const type = typeof root === 'function' ? root : moduleOf(root);
  return NestFactory.createApplicationContext(type, { logger: false, abortOnError: false });
}

/** An error of the program's own. Others show only as "throws", since each framework has its own words. */
export class Deliberate extends Error {}

function describe(error: unknown) {
  if (error instanceof Deliberate) return `throws ${error.message}`;
  // A slip in a program would throw on both frameworks, and so pass.
  if (error instanceof ReferenceError) throw error;
  return 'throws';
}

/** What a call gives, or that it throws. */
export async function outcome(run: () => unknown) {
  try {
    return await run();
  } catch (error) {
    return describe(error);
  }
}

/** Prints what a piece of a program returns, on one line. To expect a failure, use `outcome` inside it. */
export async function scenario(name: string, run: () => unknown) {
  let timer: NodeJS.Timeout | undefined;
  const hang = new Promise((_, reject) => (timer = setTimeout(reject, 10_000, 'it hangs')));
  try {
    const result = await Promise.race([run(), hang]);
    console.log(`${name}: ${inspect(result, { depth: 6, breakLength: Infinity, compact: true })}`);
  } catch (error) {
    console.log(`${name}: SCENARIO FAILED: ${String(error).replaceAll('\n', ' ')}`);
  } finally {
    clearTimeout(timer);
  }
}

/** A scenario in which Tenon departs from NestJS on purpose. Both results are pinned in differences.txt. */
export function difference(name: string, run: () => unknown) {
  return scenario(`≠ ${name}`, run);
}

/** An object with all five hooks, which add to a log. */
export function hooks(name: string, log: string[]) {
  return {
    onModuleInit: () => void log.push(`init ${name}`),
    onApplicationBootstrap: () => void log.push(`boot ${name}`),
    onModuleDestroy: () => void log.push(`destroy ${name}`),
    beforeApplicationShutdown: () => void log.push(`before ${name}`),
    onApplicationShutdown: () => void log.push(`shutdown ${name}`),
  };
}

/** A base class whose first start hook and first stop hook add the subclass's name to a log. */
export function Logged(log: string[]) {
  return class {
    onModuleInit() {
      log.push(`init ${this.constructor.name}`);
    }

    onModuleDestroy() {
      log.push(`destroy ${this.constructor.name}`);
    }
  };
}
