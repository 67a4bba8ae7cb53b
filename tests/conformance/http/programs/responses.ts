// What handlers return and throw, and what they can do with @Res() and @Next().
import { Readable } from 'node:stream';
import {
  BadRequestException,
  Controller,
  Get,
  Header,
  HttpCode,
  HttpException,
  HttpStatus,
  Module,
  Next,
  Post,
  Redirect,
  Res,
  Sse,
  StreamableFile,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { EMPTY, of, throwError } from 'rxjs';
import { print } from '../client.ts';

@Controller()
class Answers {
  @Get('string') string() {
    return 'Küche';
  }
  @Get('empty') empty() {
    return '';
  }
  @Get('number') number() {
    return 0;
  }
  @Get('boolean') boolean() {
    return false;
  }
  @Get('null') null() {
    return null;
  }
  @Get('date') async date() {
    return new Date(0);
  }
  @Get('thenable') thenable() {
    return { then: (resolve: (value: unknown) => void) => resolve([1]) };
  }
  @Get('observable') observable() {
    return of(1, { last: true });
  }
  @Get('promised-observable') async promised() {
    return of('inner');
  }
  @Get('no-value') noValue() {
    return EMPTY;
  }
  @Get('failing-observable') failing() {
    return throwError(() => new BadRequestException('late'));
  }
  @Get('circular') circular() {
    const loop: unknown[] = [];
    loop.push(loop);
    return loop;
  }
  @Get('file') file() {
    return new StreamableFile(Buffer.from('abc'), { type: 'text/csv', disposition: 'attachment' });
  }
  @Get('file-stream') fileStream() {
    return new StreamableFile(Readable.from(['a', 'b']));
  }
  @Get('no-content') @HttpCode(HttpStatus.NO_CONTENT) noContent() {
    return { dropped: true };
  }
  @Get('header') @Header('Content-Type', 'text/csv') @Header('x-lazy', () => 'made') header() {
    return 'a,b';
  }
  @Get('header-then-throw') @Header('content-type', 'text/csv') @Header('x-a', '1') headerThenThrow() {
    throw new BadRequestException();
  }
  @Get('redirect') @Redirect('/there') redirect() {}
  @Get('redirect-chosen') @Redirect('/there', 301) chosen() {
    return { url: '/é y', statusCode: 307 };
  }
  @Get('throw-text') throwText() {
    throw new HttpException('slow down', 429, { errorCode: 'RATE' });
  }
  @Get('throw-body') throwBody() {
    throw new HttpException({ mine: true }, 402);
  }
  @Get('throw-status') throwStatus() {
    throw { statusCode: 418, message: 'tea' };
  }
  @Get('throw-error') throwError() {
    throw Object.assign(new Error('secret'), { statusCode: 502 });
  }
  @Get('throw-string') throwString() {
    throw 'secret';
  }
  @Sse('events') events() {
    return of({ data: { a: 1 } }, { data: 'a\nb', type: 'note', id: '9', retry: 5 }, 'bare');
  }

  @Post('res') res(@Res() res: any) {
    res.json({ status: res.statusCode });
    return 'ignored';
  }
  @Get('res-later') later(@Res() res: any) {
    setTimeout(() => res.status(202).type('text').send('later'), 5);
  }
  @Get('res-write') write(@Res() res: any) {
    res.writeHead(206, { 'x-a': '1' });
    res.write('a');
    setTimeout(() => res.end('b'), 5);
  }
  @Get('res-pipe') pipe(@Res() res: any) {
    Readable.from(['x', 'y']).pipe(res);
  }
  @Get('res-bytes') bytes(@Res() res: any) {
    res.attachment('résumé.pdf').send(Buffer.from('pdf'));
  }
  @Get('res-redirect') resRedirect(@Res() res: any) {
    res.redirect(303, '/other');
  }
  @Get('res-cookie') cookie(@Res() res: any) {
    res
      .cookie('a', 'b c', { httpOnly: true, sameSite: 'lax' })
      .cookie('j', { a: 1 })
      .clearCookie('z')
      .sendStatus(404);
  }
  @Get('res-teapot') resTeapot(@Res() res: any) {
    res.sendStatus(418);
  }
  @Get('res-throw') resThrow(@Res() _res: any) {
    throw new BadRequestException('before sending');
  }
  @Get('passthrough') passthrough(@Res({ passthrough: true }) res: any) {
    res.status(203).set({ 'x-a': '1' }).append('x-a', '2');
    return { ok: true };
  }
  @Get('next') next(@Next() next: () => void) {
    next();
  }
  @Get('next-error') nextError(@Next() next: (error: unknown) => void) {
    next(new BadRequestException('passed on'));
  }
}

@Module({ controllers: [Answers] })
class App {}

const paths = Object.getOwnPropertyNames(Answers.prototype)
  .slice(1)
  .map((name) => `/${Reflect.getMetadata('path', (Answers.prototype as any)[name])}`);
await print(
  await NestFactory.create(App, { logger: false }),
  paths.map((path) => (path === '/res' ? [path, { method: 'POST' }] : path)),
);
