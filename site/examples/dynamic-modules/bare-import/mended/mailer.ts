import { Inject, Injectable, InjectionToken } from 'tenon';

export interface MailOptions {
  from: string;
}

export const MAIL_OPTIONS = new InjectionToken<MailOptions>('MAIL_OPTIONS');

@Injectable()
export class Mailer {
  constructor(@Inject(MAIL_OPTIONS) private options: MailOptions) {}

  send(to: string, subject: string) {
    console.log(`${this.options.from} → ${to}: ${subject}`);
  }
}
