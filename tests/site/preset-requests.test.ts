import { afterAll, expect, test } from 'vitest';
import { readExample } from '../../site/lib/examples.ts';
import { NodeRunner, sourcesOf } from '../../site/lib/node-runner/runner.ts';

// What the pages say of the answers to an example's preset requests, sent from top to bottom:
// the status, then any text that the headers or the body must hold.
const ANSWERS = {
  'controllers/routes': ['200', '201', '200 Order more tea', '204', '404', '405 allow: DELETE, GET, HEAD'],
  'controllers/responses': ['200 teapot,22', '302 location: /prices.csv', '202 manuals/kettle.pdf'],
  'controllers/request-scope': ['200 Hej', '200 Hello'],
  'middleware/timing': ['200 server-timing', '200 x-request-id: from-the-gateway', '404 x-request-id'],
  'middleware/cors-and-auth': ['204 allow-origin', '200 Ada', '401 allow-origin'],
  'middleware/errors': ['410 application/problem+json', '400 application/problem+json'],
  'middleware/conditions': ['200', '503', '201', '201'],
  'enhancers/guard': ['200', '403', '200'],
  'enhancers/pipes': ['201 "guests":2}', '400 guests: Too big', '400 numeric'],
  'enhancers/interceptor': ['200 x-cache: miss', '200 x-cache: miss'],
  'enhancers/filter': ['409 soldOut', '201'],
  'recipes/guard-options/mended': ['200', '403'],
  'recipes/plug-in/broken': ['200', '201 "listenersTold":2', '200', '200'],
  'recipes/plug-in/mended': ['200', '201 "listenersTold":1', '200', '200'],
  'recipes/tenants/broken': ['200 connection 4', '200 connection 5', '400'],
  'recipes/tenants/mended': ['200 connection 1', '200 connection 2', '400'],
  'shop/app': ['200 Middlemarch', '201', '409 Only 1 left', '403', '200 Total: €24.00', '201 Kidnapped'],
};

const runner = new NodeRunner(Object.keys(ANSWERS).flatMap(sourcesOf));

afterAll(() => runner[Symbol.dispose]());

/** Starts the example, sends the requests, and prints the answers as the last line. */
const client = (requests) => `
  import { setHttpHost } from 'tenon/http';

  let application;
  setHttpHost({ listen: async (hosted) => ((application = hosted), { url: '', close: async () => {} }) });
  await import('./main');

  const answers = [];
  for (const { path, ...init } of ${JSON.stringify(requests)}) {
    const response = await application.fetch(new Request('http://localhost' + path, init));
    const headers = [...response.headers].map((header) => header.join(': '));
    answers.push({ status: response.status, text: [...headers, await response.text()].join('\\n') });
  }
  process.on('beforeExit', () => (console.log(JSON.stringify(answers)), process.exit()));
`;

test.concurrent.for(Object.entries(ANSWERS))('%s answers its preset requests', async ([id, answers]) => {
  const extraFiles = { 'client.ts': client(readExample(id).requests) };
  const { output, error } = await runner.run(id, { entry: 'client.ts', extraFiles });

  expect(error).toBeUndefined();
  expect(JSON.parse(output.trimEnd().split('\n').at(-1)!)).toEqual(
    answers.map((answer) => ({
      status: Number(answer.slice(0, 3)),
      text: expect.stringContaining(answer.slice(4)),
    })),
  );
});
