import { findSourceMap } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { ObservedApplication } from '../../inspect/events.ts';
import type { ApplicationGraph } from '../../inspect/graph-types.ts';
import { shown } from '../files.ts';

const SUBJECT = '__tenonSubject';

interface FunctionLocation {
  scriptId: string;
  lineNumber: number;
  columnNumber: number;
}

/** Only the inspector knows where a class was declared. Within a process it opens no port, and answers at once. */
function createLocator(): (type: object) => string | undefined {
  const session = new (process.getBuiltinModule('node:inspector').Session)();
  const scripts = new Map<string, string>();
  session.connect();
  session.on('Debugger.scriptParsed', ({ params }) => scripts.set(params.scriptId, params.url));
  session.post('Debugger.enable');

  function locate(type: object): FunctionLocation | undefined {
    let location: FunctionLocation | undefined;
    Object.assign(globalThis, { [SUBJECT]: type });
    session.post('Runtime.evaluate', { expression: SUBJECT }, (_, { result: { objectId = '' } }) =>
      session.post('Runtime.getProperties', { objectId }, (_, { internalProperties = [] }) => {
        location = internalProperties.find(({ name }) => name === '[[FunctionLocation]]')?.value?.value;
      }),
    );
    return location;
  }

  return (type) => {
    const location = locate(type);
    const url = location && scripts.get(location.scriptId);
    if (!url?.startsWith('file:') || url.includes('/node_modules/')) return undefined;
    const { lineNumber, columnNumber } = location!;
    const origin = findSourceMap(url)?.findEntry(lineNumber, columnNumber) ?? {};
    return 'originalLine' in origin && 'originalSource' in origin
      ? `${shown(fileURLToPath(origin.originalSource as string))}:${(origin.originalLine as number) + 1}`
      : `${shown(fileURLToPath(url))}:${lineNumber + 1}`;
  };
}

/** The class or factory behind a declaration. */
function functionOf(declaration: unknown): object | undefined {
  const { useClass, useFactory, module } = Object(declaration) as Record<string, unknown>;
  return [declaration, useClass, useFactory, module].find((value) => typeof value === 'function');
}

/** For each problem, the file and line of the provider that has it, or else of its module. */
export function placesOf(
  { problems }: ApplicationGraph,
  application: ObservedApplication,
): (string | null)[] {
  if (problems.length === 0 || !process.features.inspector) return [];
  const locate = createLocator();
  const placeOf = (id: string | undefined): string | undefined => {
    const type = id && functionOf(application.declarationOf(id));
    return type ? locate(type) : undefined;
  };
  return problems.map(({ provider, module }) => placeOf(provider) ?? placeOf(module) ?? null);
}
