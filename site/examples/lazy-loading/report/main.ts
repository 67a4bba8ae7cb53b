import {
  createApplicationContext,
  Injectable,
  LazyModuleLoader,
  Module,
} from 'tenon';

@Injectable()
class Admin {
  constructor(private loader: LazyModuleLoader) {}

  async report(month: string) {
    const { Reports, ReportsModule } = await import('./reports.module');
    const ref = await this.loader.load(() => ReportsModule);
    return ref.get(Reports).render(month);
  }
}

@Module({ providers: [Admin] })
class AppModule {}

const app = await createApplicationContext(AppModule);
console.log('started');
console.log(await app.get(Admin).report('may'));
console.log(await app.get(Admin).report('june'));
