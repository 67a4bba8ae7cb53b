import { Injectable, Module } from 'tenon';

async function downloadRates() {
  await new Promise((resolve) => setTimeout(resolve, 400));
  return { SEK: 11 };
}

@Injectable()
class Prices {
  onModuleInit() {}
}

@Module({
  providers: [Prices, { provide: 'RATES', useFactory: downloadRates }],
})
export class AppModule {}
