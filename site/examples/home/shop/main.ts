import { createApplicationContext, Injectable, Module } from 'tenon';

@Injectable()
class Mailer {
  send = (text: string) => console.log('mail:', text);
}

@Module({ providers: [Mailer], exports: [Mailer] })
class MailModule {}

@Injectable()
class Orders {
  constructor(private mailer: Mailer) {}
  place = (item: string) => this.mailer.send(`Your ${item} has shipped`);
}

@Module({ imports: [MailModule], providers: [Orders] })
class ShopModule {}

const app = await createApplicationContext(ShopModule);
app.get(Orders).place('chisel');
