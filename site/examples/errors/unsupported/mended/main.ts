import { Controller, Get, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';

@Controller()
class ShopController {
  @Get()
  home() {
    return '<h1>The Tea Shop</h1>';
  }
}

@Module({ controllers: [ShopController] })
class AppModule {}

const app = await NestFactory.create(AppModule);
await app.listen(3000);
console.log('listening on', await app.getUrl());
