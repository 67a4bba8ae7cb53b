import { createApplicationContext, Injectable, Module } from 'tenon';

@Injectable()
class Report {}

@Module({ providers: [Report] })
class ReportModule {}

@Module()
class AppModule {}

const { lazyModuleLoader } = await createApplicationContext(AppModule);
await lazyModuleLoader.load(() => ReportModule);
await lazyModuleLoader.unload(ReportModule);

const reports = await lazyModuleLoader.load(() => ReportModule);
console.log(reports.get(Report));
