import {
  createApplicationContext,
  Injectable,
  Module,
  ModuleRef,
} from 'tenon';

@Injectable()
class Reports {
  constructor(moduleRef: ModuleRef) {
    console.log(moduleRef.get('DATABASE'));
  }
}

@Module({
  providers: [
    Reports,
    { provide: 'DATABASE', useFactory: async () => 'connected' },
  ],
})
class AppModule {}

await createApplicationContext(AppModule);
