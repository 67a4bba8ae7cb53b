import { createApplicationContext, Injectable, Module } from 'tenon';
import { Cache, CacheModule } from './cache.module';

@Injectable()
class Settings {
  cacheSeconds = 300;
}

@Module({ providers: [Settings], exports: [Settings] })
class SettingsModule {}

@Module({
  imports: [
    SettingsModule,
    CacheModule.registerAsync({
      inject: [Settings],
      useFactory: (all: Settings) => ({ seconds: all.cacheSeconds }),
    }),
  ],
})
class AppModule {}

const app = await createApplicationContext(AppModule);
app.get(Cache).set('catalogue');
