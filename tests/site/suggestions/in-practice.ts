export const IN_PRACTICE = [
  ['configuration/env', "currency: 'SEK'", [[/$/, 'CURRENCY=SEK\n']], '.env'],
  ['configuration/env', /SHOP_NAEM[^]*SHOP_NAME/, [['SHOP_NAME', 'SHOP_NAEM']]],
  ['configuration/validation', /DATABASE_URL[^]*POOL_SIZE/, [[/^[^]*$/, 'POOL_SIZE=many']], '.env'],
  ['configuration/namespaces', 'smtp.example.com:2525', [[/$/, 'MAIL_PORT=2525\n']], '.env'],
  [
    'register-for-root-for-feature/three',
    'configuration-ambiguous',
    [["QueueModule.forRoot('amqp://main'),", '$& $&']],
  ],
  [
    'async-configuration/use-factory',
    /^Error: sealed/,
    [['return `', "throw new Error('sealed'); `"]],
    'vault.module.ts',
  ],
  [
    'async-configuration/use-class',
    /SmsSettings.* needs Vault/,
    [
      ['imports: [VaultModule],', ''],
      ['imports: [', 'imports: [VaultModule, '],
    ],
  ],
  ['async-configuration/use-existing', 'missing-export', [['exports: [Settings]', '']], 'settings.module.ts'],
  ['testing/override-provider', 'A real card', [[/\.overrideProvider.*\n.*/, '']]],
  [
    'testing/override-provider',
    'matches nothing',
    [['overrideProvider(Gateway)', "overrideProvider('Gateway')"]],
  ],
  ['testing/override-module', 'missing-export', [['exports: [Database],', '']]],
  ['testing/mocker', /needs Accounts[^]*needs Mailer/, [[/useMocker.*/, 'useMocker(() => undefined)']]],
  ['testing/route', /^403 [^]*\n403\n$/, [['() => true', '() => false']]],
  ['logging/levels', /^DEBUG.*\nWARN.*\nLOG/, [["['log']", "['debug']"]]],
  ['logging/levels', /^$/, [["['log']", 'false']]],
  [
    'logging/levels',
    '"level":"debug"',
    [
      ["['log']", 'new ConsoleLogger({ json: true })'],
      ['import {', 'import { ConsoleLogger,'],
    ],
  ],
  ['logging/own-logger', 'LOG [Backups] backup written', [[/app.useLogger.*/, '']]],
  ['metadata/reflector', 'syncStock: [ 5, 2 ]', [['getAllAndOverride', 'getAll']]],
  [
    'inspecting/wiring-error',
    /^started/,
    [
      ['CURENCY', 'CURRENCY'],
      ['[Stock]', '[Stock], exports: [Stock]'],
    ],
    'app.module.ts',
  ],
  [
    'inspecting/rules',
    /^wiring mistakes: 0\n$/,
    [['pool: Pool', 'pool: Pool, schema: Schema']],
    'app.module.ts',
  ],
  ['configurable-library/rate-limit', /RateLimitModule.forRoot\(\)[^]*prefix:/, [["'shop'", "''"]]],
  [
    'configurable-library/rate-limit',
    /^1 refused/,
    [["'shop'", "'shop', store: class { increment() { return 99; } }"]],
  ],
];
