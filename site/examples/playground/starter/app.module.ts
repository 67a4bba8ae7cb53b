import { Module } from 'tenon';
import { MailModule } from './mail/mail.module';
import { OrdersModule } from './orders/orders.module';

@Module({
  imports: [MailModule.forRoot({ from: 'shop@example.com' }), OrdersModule],
})
export class AppModule {}
