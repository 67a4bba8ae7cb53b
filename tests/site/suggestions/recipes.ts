export const RECIPES = [
  [
    'recipes/by-environment/mended',
    'sent through smtp://x',
    [["'development';", "'production'; process.env.SMTP_URL = 'smtp://x';"]],
  ],
  ['recipes/by-environment/factory', 'SMTP_URL is not set', [['false', 'true']]],
  ['recipes/global/mended', 'missing-export', [['exports: [Flags],', '']], 'flags.module.ts'],
  [
    'recipes/secret/mended',
    'needs SECRET',
    [
      ['signer: Signer', "signer: Signer, @Inject('SECRET') secret: string"],
      ['import {', 'import { Inject,'],
    ],
    'invitations.module.ts',
  ],
  ['recipes/sibling/mended', 'configuration-missing', [[/DatabaseModule.forRoot.*/, '']]],
  [
    'recipes/tenants/mended',
    /disconnect from north[^]*north, over connection 1/,
    [['dispose: false,', '']],
    'tenants.module.ts',
  ],
  [
    'recipes/two-databases/broken',
    'copy postgres://archive to postgres://archive',
    [[/(Data.*live.*)\n(.*archive.*)/, '$2\n$1']],
  ],
  [
    'recipes/two-databases/mended',
    'Did you mean Database(archive)',
    [["@InjectDatabase('archive')", "@InjectDatabase('archve')"]],
  ],
  ['recipes/wrapper/mended', 'exports of PriceCacheModule', [['exports: [CacheModule],', '']]],
];
