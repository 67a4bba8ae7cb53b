import { Injectable, Module, OnModuleInit } from '@nestjs/common';
import { ConfigModule, ConfigService } from '@nestjs/config';
import { NestFactory } from '@nestjs/core';

@Injectable()
class Greeter implements OnModuleInit {
  constructor(private config: ConfigService) {}

  onModuleInit() {
    console.log(`Welcome to ${this.config.get('SHOP', 'The Tea Shop')}`);
  }
}

@Module({ imports: [ConfigModule], providers: [Greeter] })
class GreeterModule {}

@Module({ imports: [ConfigModule.forRoot(), GreeterModule] })
class AppModule {}

const app = await NestFactory.createApplicationContext(AppModule);
await app.close();
