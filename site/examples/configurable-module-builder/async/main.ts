import { createApplicationContext, Injectable, Module } from 'tenon';
import { Cache, CacheModule } from './cache.module';

@Injectable()
class Settings {
  constructor() {
    console.log('settings are read');
  }

  create() {
    return { seconds: 300 };
  }
}

@Module({ providers: [Settings], exports: [Settings] })
class SettingsModule {}

@Module({
  imports: [
    CacheModule.registerAsync({
      imports: [SettingsModule],
      useExisting: Settings,
    }),
  ],
})
class AppModule {}

const app = await createApplicationContext(AppModule);
app.get(Cache).set('catalogue');
