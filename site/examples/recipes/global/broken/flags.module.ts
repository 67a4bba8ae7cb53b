import { DynamicModule, Module } from 'tenon';

export class Flags {
  constructor(private on: string[]) {}

  isOn(flag: string) {
    return this.on.includes(flag);
  }
}

@Module()
export class FlagsModule {
  static forRoot(on: string[]): DynamicModule {
    return {
      module: FlagsModule,
      providers: [{ provide: Flags, useValue: new Flags(on) }],
      exports: [Flags],
    };
  }
}
