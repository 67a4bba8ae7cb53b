import { Injectable } from 'tenon';

export abstract class Notifier {
  abstract send(name: string, subject: string): void;
}

@Injectable()
export class AddressBook {
  readonly addresses = new Map<string, string>();
}

@Injectable()
export class Members {
  constructor(
    private book: AddressBook,
    private notifier: Notifier,
  ) {}

  join(name: string, address: string) {
    this.book.addresses.set(name, address);
    this.notifier.send(name, 'Welcome');
  }
}

@Injectable()
export class Mailer implements Notifier {
  constructor(private book: AddressBook) {}

  send(name: string, subject: string) {
    console.log(subject, '->', this.book.addresses.get(name));
  }
}
