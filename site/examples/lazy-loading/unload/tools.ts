import { Injectable, Module } from 'tenon';

@Injectable()
class Fonts {
  onModuleDestroy() {
    console.log('  fonts freed');
  }
}

@Module({ providers: [Fonts], exports: [Fonts] })
class FontsModule {}

@Module({ imports: [FontsModule] })
export class InvoicesModule {
  onModuleDestroy() {
    console.log('  invoices stopped');
  }
}

@Module({ imports: [FontsModule] })
export class LabelsModule {
  onModuleDestroy() {
    console.log('  labels stopped');
  }
}
