import { Injectable, Module } from 'tenon';

console.log('reports.module.ts is evaluated');

@Injectable()
export class Reports {
  onModuleInit() {
    console.log('fonts and templates are loaded');
  }

  render(month: string) {
    return `sales-${month}.pdf`;
  }
}

@Module({ providers: [Reports] })
export class ReportsModule {}
