import { Inject, Injectable, Module } from 'tenon';
import { ConfigModule, ConfigType, registerAs } from 'tenon/config';

export const mailConfig = registerAs('mail', () => ({
  host: process.env.MAIL_HOST ?? 'localhost',
  port: Number(process.env.MAIL_PORT ?? 587),
}));

@Injectable()
class Mailer {
  constructor(@Inject(mailConfig.KEY) mail: ConfigType<typeof mailConfig>) {
    console.log(`mail goes through ${mail.host}:${mail.port}`);
  }
}

@Module({
  imports: [ConfigModule.forFeature(mailConfig)],
  providers: [Mailer],
})
export class MailModule {}
