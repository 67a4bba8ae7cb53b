import { createApplicationContext, Module } from 'tenon';

@Module({
  providers: [
    { provide: 'FORMATS', useValue: 'csv', multi: true },
    { provide: 'FORMATS', useValue: 'json', multi: true },
  ],
})
class AppModule {}

const app = await createApplicationContext(AppModule);
console.log(app.get('FORMATS'));
