// ValidationPipe, ParseArrayPipe and ClassSerializerInterceptor, with class-validator and class-transformer.
import {
  Body,
  ClassSerializerInterceptor,
  Controller,
  Get,
  Module,
  Param,
  ParseArrayPipe,
  Post,
  Query,
  SerializeOptions,
  UnprocessableEntityException,
  UseInterceptors,
  ValidationPipe,
  type ValidationPipeOptions,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Exclude, Expose, Type } from 'class-transformer';
import { IsEmail, IsInt, IsOptional, IsString, Min, ValidateNested } from 'class-validator';
import { json, print } from '../client.ts';

class Address {
  @IsString() city!: string;
}

class NewUser {
  @IsEmail() email!: string;
  @IsOptional() @Type(() => Number) @IsInt() @Min(18) age?: number;
  @IsOptional() @ValidateNested({ each: true }) @Type(() => Address) homes?: Address[];
}

class User {
  name = 'Ada';
  @Exclude() password = 'secret';
  @Expose({ groups: ['admin'] }) salary = 1;
}

@Controller()
class Users {
  @Post('users') create(@Body() user: NewUser) {
    return [user instanceof NewUser, user];
  }
  @Post('many') many(@Body(new ParseArrayPipe({ items: NewUser })) users: NewUser[]) {
    return [users[0] instanceof NewUser, users];
  }
  @Get('plain/:id') plain(
    @Param('id') id: number,
    @Query('on') on: boolean,
    @Query('n') n: number,
    @Query('s') s: string,
  ) {
    return { id, on, n, s };
  }
  @Get('texts') texts(@Query('v', ParseArrayPipe) values: string[]) {
    return values;
  }
  @Get('numbers') numbers(
    @Query('v', new ParseArrayPipe({ items: Number, separator: ';', optional: true })) values: number[],
  ) {
    return { values };
  }
  @Get('flags') flags(@Query('v', new ParseArrayPipe({ items: Boolean })) values: boolean[]) {
    return values;
  }
  @Get('user') @UseInterceptors(ClassSerializerInterceptor) user() {
    return [new User()];
  }
  @Get('admin')
  @UseInterceptors(ClassSerializerInterceptor)
  @SerializeOptions({ groups: ['admin'], type: User })
  admin() {
    return { name: 'Plain', password: 'x' };
  }
}

@Module({ controllers: [Users] })
class App {}

const email = 'ada@example.com';
const settings: ValidationPipeOptions[] = [
  {},
  { transform: true, whitelist: true },
  { whitelist: true },
  { whitelist: true, forbidNonWhitelisted: true, errorHttpStatusCode: 422 },
  { disableErrorMessages: true },
  { exceptionFactory: (errors) => new UnprocessableEntityException(errors.map((error) => error.property)) },
];
for (const options of settings) {
  const app = await NestFactory.create(App, { logger: false });
  await print(app.useGlobalPipes(new ValidationPipe(options)), [
    ['/users', json({ email, age: '20', extra: 1 })],
    ['/users', json({ email: 'x', age: 1.5, homes: [{ city: 1 }] })],
    ['/users', { method: 'POST' }],
    '/plain/7?on=true&s=1',
    '/plain/x?on=no&n=',
  ]);
}
await print(await NestFactory.create(App, { logger: false }), [
  ['/many', json([{ email }])],
  ['/many', json([{ email }, { email: 'x' }])],
  ...'/texts /texts?v= /texts?v=a,%20b /texts?v=a&v=b /numbers /numbers?v=1;2.5 /numbers?v=1;x /numbers?v=1;;2 /flags?v=true,false /flags?v=1 /user /admin'.split(
    ' ',
  ),
]);
