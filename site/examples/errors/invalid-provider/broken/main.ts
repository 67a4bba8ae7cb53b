import { createApplicationContext, Module } from 'tenon';

@Module({
  providers: [
    { provide: 'FORMATS', useValue: 'csv', multi: true },
    { provide: 'FORMATS', useValue: 'json' },
  ],
})
class AppModule {}

const app = await createApplicationContext(AppModule);
console.log(app.get('FORMATS'));
