import { Module } from 'tenon';
import { createHttpApplication } from 'tenon/http';

@Module()
class AppModule {}

async function build() {
  const app = await createHttpApplication(AppModule);
  return app;
}

const app = await build();
await app.listen(3000);
console.log('listening on', await app.getUrl());
