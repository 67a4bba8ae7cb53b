import { asLine, asNumber, asOneOf, asRecord } from '../untrusted.ts';

/** One line of the timeline. Consecutive entries with the same `stage` stand under one heading. */
export interface Entry {
  stage: string;
  tone: 'build' | 'start' | 'stop' | 'lazy' | 'milestone' | 'error';
  /** What the stage happened to. A milestone has none. */
  subject?: { id: string; name: string; module: string };
  remark?: string;
  milliseconds?: number;
}

const HOOK_TONES = {
  onModuleInit: 'start',
  onApplicationBootstrap: 'start',
  onModuleDestroy: 'stop',
  beforeApplicationShutdown: 'stop',
  onApplicationShutdown: 'stop',
} as const;

const APPLICATION_PHASES = {
  started: 'Application started',
  failed: 'Start-up failed',
  closing: 'Shutdown begins',
  closed: 'Application closed',
};

const LAZY_PHASES = {
  loading: 'is loading lazily',
  loaded: 'loaded',
  failed: 'failed to load',
  unloaded: 'unloaded',
};

const keyOf = <T extends object>(table: T, key: unknown): keyof T | undefined =>
  typeof key === 'string' && Object.hasOwn(table, key) ? (key as keyof T) : undefined;

/** Turns an application's event into an entry, or into nothing if it is not one for the timeline. */
export function entryOf(value: unknown): Entry | undefined {
  const event = asRecord(value);
  const subject = { id: asLine(event.provider, 300), name: asLine(event.name), module: asLine(event.module) };
  const hook = keyOf(HOOK_TONES, event.hook);
  switch (asOneOf(event.type, ['graph', 'construct', 'hook', 'error', 'lazy', 'application'])) {
    case 'construct': {
      const context = asNumber(event.context);
      const stage = context === undefined ? 'construct' : `construct in context ${context}`;
      return { stage, tone: 'build', subject, milliseconds: asNumber(event.milliseconds) };
    }
    case 'hook':
      return hook && { stage: hook, tone: HOOK_TONES[hook], subject };
    case 'error':
      return {
        stage: `${hook ?? 'construct'} threw`,
        tone: 'error',
        subject,
        remark: asLine(event.message, 500),
      };
    case 'lazy': {
      const phase = keyOf(LAZY_PHASES, event.phase);
      return (
        phase && {
          stage: `${subject.module} ${LAZY_PHASES[phase]}`,
          tone: phase === 'failed' ? 'error' : 'lazy',
        }
      );
    }
    case 'application': {
      const phase = keyOf(APPLICATION_PHASES, event.phase);
      return phase && { stage: APPLICATION_PHASES[phase], tone: phase === 'failed' ? 'error' : 'milestone' };
    }
    case 'graph':
      return undefined;
  }
}
