// Versions in the path, in a header, in the media type and from a function.
import {
  Controller,
  Get,
  Module,
  Version,
  VERSION_NEUTRAL,
  type VersioningOptions,
  VersioningType,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { print } from '../client.ts';

@Controller({ path: 'cats', version: '1' })
class Cats {
  @Get() one() {
    return 'one';
  }
  @Get() @Version(['2', '3']) later() {
    return 'later';
  }
  @Get('health') @Version(VERSION_NEUTRAL) health() {
    return 'neutral';
  }
}

@Controller('dogs')
class Dogs {
  @Get() all() {
    return 'dogs';
  }
}

@Module({ controllers: [Cats, Dogs] })
class App {}

async function versioned(options: VersioningOptions) {
  const app = await NestFactory.create(App, { logger: false });
  return app.setGlobalPrefix('api').enableVersioning(options);
}

const sending = (name: string, values: string[]) =>
  values.flatMap((value) =>
    ['/api/cats', '/api/cats/health', '/api/dogs'].map((path): [string, RequestInit] => [
      path,
      { headers: { [name]: value } },
    ]),
  );

await print(await versioned({ type: VersioningType.URI }), [
  '/api/cats',
  '/api/v1/cats',
  '/api/v3/cats',
  '/api/cats/health',
  '/api/v1/cats/health',
  '/api/dogs',
]);
await print(await versioned({ type: VersioningType.URI, prefix: 'r', defaultVersion: '9' }), [
  '/api/r2/cats',
  '/api/dogs',
  '/api/r9/dogs',
]);
await print(await versioned({ type: VersioningType.HEADER, header: 'X-Version' }), [
  '/api/cats',
  ...sending('x-version', ['1', '2', '7']),
]);
await print(
  await versioned({ type: VersioningType.MEDIA_TYPE, key: 'v=' }),
  sending('accept', ['application/json;v=2', 'application/json']),
);
await print(
  await versioned({
    type: VersioningType.CUSTOM,
    extractor: (request: any) => request.headers.wanted.split(','),
  }),
  sending('wanted', ['7,3', '1']),
);
