import { Inject, Injectable, InjectionToken } from 'tenon';

export interface MailOptions {
  from: string;
}

export const MAIL_OPTIONS = new InjectionToken<MailOptions>('MAIL_OPTIONS');

@Injectable()
export class Mailer {
  constructor(@Inject(MAIL_OPTIONS) private options: MailOptions) {}

  send(to: string, text: string): void {
    console.log(`${this.options.from} to ${to}: ${text}`);
  }
}
