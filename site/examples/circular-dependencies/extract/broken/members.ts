import { Injectable } from 'tenon';

export abstract class Notifier {
  abstract send(name: string, subject: string): void;
}

@Injectable()
export class Members {
  readonly addresses = new Map<string, string>();

  constructor(private notifier: Notifier) {}

  join(name: string, address: string) {
    this.addresses.set(name, address);
    this.notifier.send(name, 'Welcome');
  }
}

@Injectable()
export class Mailer implements Notifier {
  constructor(private members: Members) {}

  send(name: string, subject: string) {
    console.log(subject, '->', this.members.addresses.get(name));
  }
}
