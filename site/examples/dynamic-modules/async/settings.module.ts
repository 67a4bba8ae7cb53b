import { Injectable, Module } from 'tenon';

@Injectable()
export class Settings {
  /** Stands in for a call to a secret store. */
  async read(key: string) {
    await new Promise((resolve) => setTimeout(resolve, 50));
    return `${key}@shop.test`;
  }
}

@Module({ providers: [Settings], exports: [Settings] })
export class SettingsModule {}
