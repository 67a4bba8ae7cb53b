import { Injectable, Reflector } from 'tenon';

export const Attempts = Reflector.createDecorator<number>();

@Attempts(2)
@Injectable()
export class Jobs {
  sendReceipt() {}

  @Attempts(5)
  syncStock() {}
}
