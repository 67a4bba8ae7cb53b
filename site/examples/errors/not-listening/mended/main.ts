import { Module } from 'tenon';
import { createHttpApplication } from 'tenon/http';

@Module()
class AppModule {}

const app = await createHttpApplication(AppModule);
await app.listen(3000);
console.log('listening on', await app.getUrl());
