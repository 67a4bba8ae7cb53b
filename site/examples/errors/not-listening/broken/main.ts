import { Module } from 'tenon';
import { createHttpApplication } from 'tenon/http';

@Module()
class AppModule {}

const app = await createHttpApplication(AppModule);
console.log('listening on', await app.getUrl());
await app.listen(3000);
