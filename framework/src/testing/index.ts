export type { MockFactory } from './overrides.ts';
export { Test, TestingModule } from './test.ts';
export {
  TestingModuleBuilder,
  type CompileOptions,
  type OverrideBy,
  type OverrideModule,
} from './testing-module-builder.ts';
