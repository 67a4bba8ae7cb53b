import { Injectable, Module } from 'tenon';

@Injectable()
export class Settings {
  cacheSeconds = 300;
}

@Module({ providers: [Settings], exports: [Settings] })
export class SettingsModule {}
