import {
  createApplicationContext,
  Inject,
  Injectable,
  Module,
} from 'tenon';

@Injectable()
class Orders {
  constructor(@Inject('invoices') readonly invoices: object) {}
}

@Injectable()
class Invoices {
  constructor(readonly orders: Orders) {}
}

@Module({
  providers: [Orders, { provide: 'invoices', useClass: Invoices }],
})
class AppModule {}

const app = await createApplicationContext(AppModule);
console.log(app.get(Orders));
