import { Injectable } from 'tenon';

export abstract class Accounts {
  abstract create(email: string): void;
}

export abstract class Mailer {
  abstract send(to: string, subject: string): void;
}

@Injectable()
export class SignUp {
  constructor(
    private accounts: Accounts,
    private mailer: Mailer,
  ) {}

  register(typed: string) {
    const email = typed.trim().toLowerCase();
    this.accounts.create(email);
    this.mailer.send(email, 'Welcome');
  }
}
