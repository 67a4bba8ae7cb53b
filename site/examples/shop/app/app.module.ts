import { Module } from 'tenon';
import { ConfigModule, ConfigService } from 'tenon/config';
import { BooksModule } from './books/books.module';
import { DatabaseModule } from './database/database.module';
import { Env, Settings } from './env';
import { OrdersModule } from './orders/orders.module';
import { ReportsModule } from './reports/reports.module';

@Module({
  imports: [
    ConfigModule.forRoot({ isGlobal: true, validationSchema: Env }),
    DatabaseModule.forRootAsync({
      inject: [ConfigService],
      useFactory: (config: Settings) => ({
        url: config.get('DATABASE_URL'),
      }),
    }),
    BooksModule,
    OrdersModule,
    ReportsModule,
  ],
})
export class AppModule {}
