import { Injectable, Module } from 'tenon';

@Injectable()
export class Vault {
  async read(secret: string) {
    await new Promise((resolve) => setTimeout(resolve, 50));
    return `${secret}-key-7f3a`;
  }
}

@Module({ providers: [Vault], exports: [Vault] })
export class VaultModule {}
