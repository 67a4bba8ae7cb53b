import {
  createApplicationContext,
  Injectable,
  Module,
  ModuleRef,
} from 'tenon';

@Injectable()
class Reports {
  constructor(private moduleRef: ModuleRef) {}

  onModuleInit() {
    console.log(this.moduleRef.get('DATABASE'));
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
