import { Controller, Get, Module, Render } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';

@Controller()
class ShopController {
  @Get()
  @Render('home')
  home() {
    return { name: 'The Tea Shop' };
  }
}

@Module({ controllers: [ShopController] })
class AppModule {}

const app = await NestFactory.create(AppModule);
await app.listen(3000);
console.log('listening on', await app.getUrl());
