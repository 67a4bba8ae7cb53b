import { DynamicModule, Inject, Injectable, Module } from 'tenon';

/** A toy: use HMAC for a real signature. */
@Injectable()
export class Signer {
  constructor(@Inject('SECRET') private secret: string) {}

  sign(text: string) {
    const mix = (hash: number, letter: string) =>
      (hash * 31 + letter.charCodeAt(0)) % 99991;
    return [...(this.secret + text)].reduce(mix, 0);
  }
}

@Module()
export class SignerModule {
  static register({ secret = '' } = {}): DynamicModule {
    return {
      module: SignerModule,
      providers: [Signer, { provide: 'SECRET', useValue: secret }],
      exports: [Signer],
    };
  }
}
