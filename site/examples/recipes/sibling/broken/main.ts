import { createApplicationContext, Module } from 'tenon';
import { DatabaseModule } from './database.module';
import { OutboxModule } from './outbox.module';

@Module({
  imports: [
    OutboxModule.forRoot('events'),
    DatabaseModule.forRoot('postgres://main'),
  ],
})
class AppModule {}

await createApplicationContext(AppModule);
