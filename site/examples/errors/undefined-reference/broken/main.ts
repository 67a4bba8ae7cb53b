import { createApplicationContext, Module, type Type } from 'tenon';

@Module()
class CsvModule {}

const FORMATS: Record<string, Type> = { csv: CsvModule };

@Module({ imports: [FORMATS.cvs] })
class AppModule {}

const app = await createApplicationContext(AppModule);
console.log(app.get(CsvModule));
