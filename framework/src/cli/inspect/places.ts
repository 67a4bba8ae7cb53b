import { findSourceMap } from 'node:module';
import { fileURLToPath } from 'node:url';
import { shown } from '../files.ts';

const SUBJECT = '__tenonSubject';

interface FunctionLocation {
  scriptId: string;
  lineNumber: number;
  columnNumber: number;
}

/**
 * Gives the file and line at which a class or a function was declared, unless that is in a package. Only the
 * inspector knows them. Within a process it opens no port, and answers at once.
 */
export function createLocator(): (type: object) => string | undefined {
  if (!process.features.inspector) return () => undefined;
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
