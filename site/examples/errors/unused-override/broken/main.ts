import { Test } from 'tenon/testing';

class SmtpMailer {
  send = () => 'sent a real mail';
}

const module = await Test.createTestingModule({
  providers: [{ provide: 'MAILER', useClass: SmtpMailer }],
})
  .overrideProvider(SmtpMailer)
  .useValue({ send: () => 'sent nothing' })
  .compile();

console.log(module.get('MAILER').send());
