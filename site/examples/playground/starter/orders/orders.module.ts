import { configured, Module } from 'tenon';
import { MailModule } from '../mail/mail.module';
import { OrdersService } from './orders.service';

@Module({
  imports: [configured(MailModule)],
  providers: [OrdersService],
})
export class OrdersModule {}
