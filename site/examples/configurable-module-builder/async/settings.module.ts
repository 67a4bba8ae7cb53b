import { Injectable, Module } from 'tenon';

@Injectable()
export class Settings {
  constructor() {
    console.log('settings are read');
  }

  create() {
    return { seconds: 300 };
  }
}

@Module({ providers: [Settings], exports: [Settings] })
export class SettingsModule {}
