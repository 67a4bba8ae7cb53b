// Of `@nestjs/common/constants`, only the keys under which Tenon stores the same thing. Importing another fails.

/** The metadata keys of a module's lists. */
export const MODULE_METADATA = {
  IMPORTS: 'imports',
  PROVIDERS: 'providers',
  CONTROLLERS: 'controllers',
  EXPORTS: 'exports',
} as const;

/** The metadata key of a constructor's types. */
export const PARAMTYPES_METADATA = 'design:paramtypes';
