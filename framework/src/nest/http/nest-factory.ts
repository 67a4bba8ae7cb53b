import { ApplicationContext, createApplicationContext } from '../../application/application-context.ts';
import { Container } from '../../application/container.ts';
import type { ModuleImport, ModuleMetadata } from '../../declare/module.ts';
import { TestingModuleBuilder as CoreBuilder } from '../../testing/testing-module-builder.ts';
import { checkOptions, NestApplication, type NestApplicationOptions } from './nest-application.ts';
import { unsupported } from './unsupported.ts';

/**
 * Creates applications, as NestJS's does.
 *
 * @example
 * ```ts
 * const app = await NestFactory.create(AppModule);
 * await app.listen(3000);
 * ```
 */
export class NestFactory {
  /** Links and builds an HTTP application. Its hooks run on `init()` or `listen()`. */
  static async create<T extends NestApplication = NestApplication>(
    root: ModuleImport,
    options?: NestApplicationOptions,
  ): Promise<T> {
    const checked = checkOptions(options);
    return new NestApplication(await new Container(checked).create(root), checked) as T;
  }

  /** Links, builds and starts an application that serves no requests. */
  static async createApplicationContext(
    root: ModuleImport,
    options?: NestApplicationOptions,
  ): Promise<ApplicationContext> {
    return createApplicationContext(root, checkOptions(options));
  }

  /** Not supported: it rejects. */
  static async createMicroservice(..._arguments: unknown[]): Promise<never> {
    throw unsupported(
      'A microservice',
      "Use createApplicationContext(), and start the transport's own client in a provider.",
    );
  }
}

/** A compiled test module, which can also become an HTTP application. */
export class TestingModule extends ApplicationContext {
  /** An application on the module's own instances. Call `init()` before the first request. */
  createNestApplication<T extends NestApplication = NestApplication>(options?: NestApplicationOptions): T {
    if (options?.logger !== undefined) this.useLogger(options.logger);
    return new NestApplication(this.container, checkOptions(options)) as T;
  }
}

/** Collects a test's overrides, and compiles to a {@link TestingModule}. */
export class TestingModuleBuilder extends CoreBuilder<TestingModule> {}

/**
 * Builds a module for a test, with some of its parts replaced.
 *
 * @example
 * ```ts
 * const module = await Test.createTestingModule({ imports: [AppModule] }).compile();
 * const app = await module.createNestApplication().init();
 * await request(app.getHttpServer()).get('/cats').expect(200);
 * ```
 */
export class Test {
  /** Starts from the metadata of a root module. */
  static createTestingModule(metadata: ModuleMetadata): TestingModuleBuilder {
    return new TestingModuleBuilder(metadata, (container) => new TestingModule(container));
  }
}
