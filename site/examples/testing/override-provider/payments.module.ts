import { Injectable, Module } from 'tenon';

@Injectable()
export class Gateway {
  async charge(cents: number): Promise<boolean> {
    throw new Error(`A real card was charged ${cents} cents!`);
  }
}

@Module({ providers: [Gateway], exports: [Gateway] })
export class PaymentsModule {}
