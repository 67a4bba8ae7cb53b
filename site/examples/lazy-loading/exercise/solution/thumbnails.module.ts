import { Injectable, Module } from 'tenon';

console.log('loading 40 MB of image codecs');

@Injectable()
export class Thumbnails {
  private codecs = 'not ready';

  onModuleInit() {
    this.codecs = 'ready';
  }

  make(file: string) {
    if (this.codecs !== 'ready') throw new Error('the hooks have not run');
    return `small-${file}`;
  }
}

@Module({ providers: [Thumbnails], exports: [Thumbnails] })
export class ThumbnailsModule {}
