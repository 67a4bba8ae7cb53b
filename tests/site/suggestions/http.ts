/** In place of listening, the example is sent this request, and prints the answer. */
const sending = (path, init = {}) => [
  /(\.use\(\w+\))?\.listen\(3000\);/,
  `$1; const answer = await app.fetch('${path}', ${JSON.stringify(init)});
  console.log(answer.status, answer.headers.get('location') ?? (await answer.text()));`,
];

const POST = { method: 'POST' };
const PREFLIGHT = {
  method: 'OPTIONS',
  headers: { origin: 'https://shop.example', 'access-control-request-method': 'GET' },
};
const BOOKING = {
  ...POST,
  headers: { 'content-type': 'application/json' },
  body: '{"email":"ada@example.com","paid":true}',
};

export const HTTP = [
  ['getting-started/http', '"price":40', [sending('/prices/mallet')]],
  [
    'controllers/routes',
    '200 counted',
    [
      ['@Post()', "@Get('count') count() { return 'counted'; }\n@Post()", 'notes.controller.ts'],
      sending('/notes/count'),
    ],
  ],
  [
    'controllers/responses',
    '302 /files/today',
    [
      ['latest() {}', "latest() { return { url: '/files/today' }; }", 'files.controller.ts'],
      sending('/latest'),
    ],
  ],
  ['middleware/order', 'did not return a Response', [['return response;', '']]],
  [
    'middleware/cors-and-auth',
    /^401/,
    [[/(app.use\(cors.*)\n(app.use.*)/, '$2\n$1'], sending('/me', PREFLIGHT)],
  ],
  ['middleware/errors', /^404 .*"statusCode":404/, [sending('/nowhere')]],
  ['middleware/compression', '/items/3 gzip', [['1024', '10']]],
  ['middleware/compression', '/items/2000 as it is', [["'gzip'", "'identity'"]]],
  [
    'middleware/conditions',
    /^503/,
    [['forRoutes(OrdersController)', "forRoutes('*')", 'orders.module.ts'], sending('/feedback', POST)],
  ],
  ['enhancers/order', /guard\n +filter: Forbidden/, [['return true', 'return false']], 'steps.ts'],
  [
    'enhancers/guard',
    /^403/,
    [["@Role('editor')", ''], ['class ArticlesController', "@Role('editor') $&"], sending('/articles')],
  ],
  [
    'enhancers/pipes',
    /^400 .*paid/,
    [['z.object', 'z.strictObject', 'bookings.controller.ts'], sending('/tables/4/bookings', BOOKING)],
  ],
  [
    'enhancers/filter',
    /teapot is sold out[^]*\n500 /,
    [['@UseFilters(SoldOutFilter)', ''], sending('/orders/teapot', POST)],
  ],
];
