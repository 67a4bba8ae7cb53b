import { createApplicationContext, Module } from 'tenon';

@Module()
class ReportModule {
  onModuleDestroy() {
    console.log('reports stopped');
  }
}

@Module({ imports: [ReportModule] })
class AppModule {}

const { lazyModuleLoader } = await createApplicationContext(AppModule);
await lazyModuleLoader.load(() => ReportModule);
await lazyModuleLoader.unload(ReportModule);
