import {
  ConsoleLogger,
  Injectable,
  LOG_LEVELS,
  Logger,
  Scope,
  type LoggerService,
  type LogLevel,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Test } from '@nestjs/testing';
import { difference, moduleOf, scenario } from '../../harness/scenario.ts';

/** NestJS's own start-up messages, which Tenon does not write. */
const isStartUp = (call: unknown[]) => ['NestFactory', 'InstanceLoader'].includes(call.at(-1) as string);

function recorder() {
  const calls: unknown[][] = [];
  const record =
    (level: string) =>
    (...given: unknown[]) =>
      void (isStartUp(given) || calls.push([level, ...given]));
  const service = Object.fromEntries(
    LOG_LEVELS.map((level) => [level, record(level)]),
  ) as unknown as LoggerService;
  return { calls, service };
}

/** Which of the words reach the console, whatever the format. */
async function printed(words: readonly string[], run: () => unknown) {
  const { stdout, stderr } = process;
  const writes = [stdout.write, stderr.write] as const;
  const texts: [string, string] = ['', ''];
  stdout.write = (text) => Boolean((texts[0] += text));
  stderr.write = (text) => Boolean((texts[1] += text));
  try {
    await run();
  } finally {
    [stdout.write, stderr.write] = writes;
  }
  return texts.map((text) => words.filter((word) => text.includes(word)).join(' '));
}

const root = moduleOf({});
const marks = LOG_LEVELS.map((level) => `<${level}>`);
const sayAll = (logger: any) => LOG_LEVELS.forEach((level) => logger[level](`<${level}>`));

await scenario('the levels', () => LOG_LEVELS);
await scenario('by default', () => printed(marks, () => sayAll(new Logger('Mail'))));
await scenario('what a line holds', () =>
  printed(['[Mail]', '[Other]', 'first', 'second', 'deep', 'at place', 'boom', 'WARN'], () => {
    new Logger('Mail').warn('first', 'second', { a: { b: 'deep' } });
    Logger.error('first', 'Error: x\n    at place (a.js:1:1)', 'Other');
    new Logger().error(new Error('boom'));
  }),
);

for (const logger of [['warn'], ['error', 'debug'], ['log', 'fatal'], ['verbose'], [], false] as (
  LogLevel[] | false
)[]) {
  await scenario(`logger ${JSON.stringify(logger)}`, () =>
    printed(marks, async () => {
      Logger.overrideLogger(new ConsoleLogger());
      await NestFactory.createApplicationContext(root, { logger });
      sayAll(new Logger('Mail'));
    }),
  );
}

await scenario('isLevelEnabled', () => {
  Logger.overrideLogger(new ConsoleLogger());
  Logger.overrideLogger(['warn', 'debug']);
  const enabled = LOG_LEVELS.filter((level) => Logger.isLevelEnabled(level));
  Logger.overrideLogger([...LOG_LEVELS]);
  return enabled;
});

await scenario('what a replacement receives', async () => {
  const { calls, service } = recorder();
  const early = new Logger('Early');
  await NestFactory.createApplicationContext(root, { logger: service });
  for (const logger of [early, new Logger(), Logger]) {
    logger.log('a');
    logger.warn({ b: 1 }, 'Other');
    logger.error('c');
    logger.error('d', 'stack');
    logger.error('e', 'stack', 'Other');
    logger.fatal('f', 1, 2);
  }
  return calls;
});

await scenario('a replacement with three methods', async () => {
  const { calls, service } = recorder();
  Logger.overrideLogger({ log: service.log, error: service.error, warn: service.warn });
  sayAll(new Logger());
  return calls;
});

await difference('levels after a replacement', async () => {
  const { calls, service } = recorder();
  const given: unknown[] = [];
  const app = await NestFactory.createApplicationContext(root, {
    logger: { ...service, setLogLevels: (levels) => given.push(levels) },
  });
  app.useLogger(['error']);
  sayAll(new Logger());
  app.useLogger([...LOG_LEVELS]);
  return [calls.length, given[0]];
});

await scenario('bufferLogs holds messages for useLogger', async () => {
  const { calls, service } = recorder();
  Logger.overrideLogger(new ConsoleLogger());
  class Early {
    constructor() {
      new Logger('Early').log('<log>');
    }
  }
  const onConsole = await printed(marks, async () => {
    const app = await NestFactory.createApplicationContext(moduleOf({ providers: [Early] }), {
      bufferLogs: true,
    });
    app.useLogger(service);
    app.flushLogs();
  });
  return [onConsole, calls];
});

await scenario('Logger as a provider', async () => {
  const { calls, service } = recorder();
  const app = await NestFactory.createApplicationContext(moduleOf({ providers: [Logger, ConsoleLogger] }), {
    logger: service,
  });
  app.get(Logger).log('a', 'Given');
  return [calls, app.get(ConsoleLogger) instanceof ConsoleLogger];
});

await scenario('subclasses as providers', async () => {
  const seen: unknown[] = [];
  @Injectable({ scope: Scope.TRANSIENT })
  class Mine extends ConsoleLogger {
    override log(message: string, ...rest: unknown[]) {
      seen.push([this.context, message, ...rest]);
    }
  }
  @Injectable()
  class Other extends Logger {
    describe() {
      return this.context;
    }
  }
  const app = await NestFactory.createApplicationContext(moduleOf({ providers: [Mine, Other] }), {
    logger: false,
  });
  const mine = await app.resolve(Mine);
  mine.setContext('Set');
  mine.log('a');
  mine.resetContext();
  app.useLogger(mine);
  new Logger('Mail').log('b');
  return [seen, app.get(Other).describe()];
});

await scenario('a subclass of ConsoleLogger that calls super', () =>
  printed(['<mine>', '[Mail]', '<debug>'], () => {
    class Mine extends ConsoleLogger {
      override warn(message: string, ...rest: any[]) {
        super.warn(`<mine>${message}`, ...rest);
      }
    }
    Logger.overrideLogger(new Mine({ logLevels: ['warn'] }));
    sayAll(new Logger('Mail'));
  }),
);

await difference('a subclass of ConsoleLogger with a format of its own', () =>
  printed(['warn|hello|Mail'], () => {
    class Mine extends ConsoleLogger {
      protected override formatMessage(
        level: LogLevel,
        message: unknown,
        _pid: string,
        _level: string,
        context: string,
      ) {
        return `${level}|${message}|${context.replace(/\W/g, '')}\n`;
      }
    }
    new Mine('Mail').warn('hello');
  }),
);

await scenario('ConsoleLogger with levels, a prefix and a function as message', () =>
  printed([...marks, 'Shop', '[Mail]', '<lazy>'], () => {
    const logger = new ConsoleLogger('Mail', { prefix: 'Shop' });
    logger.log(() => '<lazy>');
    logger.setLogLevels(['error']);
    sayAll(logger);
  }),
);

await scenario('JSON lines', async () => {
  const lines: any[] = [];
  const { write } = process.stdout;
  process.stdout.write = (line) => Boolean(lines.push(JSON.parse(line as string)));
  const logger = new ConsoleLogger({ json: true });
  logger.log('a', 'Mail');
  logger.warn({ b: 1 });
  process.stdout.write = write;
  return lines.map(({ pid, timestamp, ...rest }) => [typeof pid, typeof timestamp, rest]);
});

await scenario('a testing module prints only errors, unless given a logger', async () => {
  const { calls, service } = recorder();
  Logger.overrideLogger(new ConsoleLogger());
  const onConsole = await printed(marks, async () => {
    await Test.createTestingModule({}).compile();
    sayAll(new Logger('Mail'));
  });
  await Test.createTestingModule({}).setLogger(service).compile();
  new Logger('Mail').log('a');
  return [onConsole, calls];
});

await scenario('a spy on the prototype, as tests use', () => {
  const seen: unknown[] = [];
  const owned = LOG_LEVELS.every((level) => typeof Logger.prototype[level] === 'function');
  Logger.prototype.error = (...given: unknown[]) => void seen.push(given);
  new Logger('Mail').error('a');
  return [owned, seen];
});
