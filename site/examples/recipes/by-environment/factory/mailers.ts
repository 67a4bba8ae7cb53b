import { Injectable } from 'tenon';

export abstract class Mailer {
  abstract send(subject: string): void;
}

@Injectable()
export class ConsoleMailer implements Mailer {
  send(subject: string) {
    console.log('not really sent:', subject);
  }
}

@Injectable()
export class SmtpMailer implements Mailer {
  constructor() {
    if (!process.env.SMTP_URL) throw new Error('SMTP_URL is not set');
  }

  send(subject: string) {
    console.log(`sent through ${process.env.SMTP_URL}:`, subject);
  }
}
