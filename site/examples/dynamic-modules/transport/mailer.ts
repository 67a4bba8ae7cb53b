import { Injectable } from 'tenon';

export abstract class Transport {
  abstract deliver(message: string): void;
}

@Injectable()
export class SmtpTransport extends Transport {
  deliver(message: string) {
    console.log('sent by SMTP:', message);
  }
}

@Injectable()
export class DryRunTransport extends Transport {
  deliver(message: string) {
    console.log('would have sent:', message);
  }
}

@Injectable()
export class Mailer {
  constructor(private transport: Transport) {}

  send(to: string, subject: string) {
    this.transport.deliver(`${subject} (to ${to})`);
  }
}
