import { createApplicationContext, Module, type Type } from 'tenon';

@Module()
class CsvModule {}

const FORMATS: Record<string, Type> = { csv: CsvModule };

@Module({ imports: [FORMATS.csv] })
class AppModule {}

const app = await createApplicationContext(AppModule);
console.log(app.get(CsvModule));
