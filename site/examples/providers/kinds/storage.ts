import { Inject, Injectable } from 'tenon';

export abstract class FileStorage {
  abstract write(path: string): void;
}

@Injectable()
export class DiskStorage implements FileStorage {
  constructor(@Inject('ROOT') private root: string) {}

  write(path: string) {
    console.log(`write ${this.root}/${path}`);
  }
}

// Stands for a class from a library: no decorators, and an async set-up.
export class Bucket {
  private constructor(readonly put: (file: string) => void) {}

  static async open(storage: FileStorage, name: string) {
    return new Bucket((file) => storage.write(`${name}/${file}`));
  }
}

@Injectable()
export class Avatars {
  constructor(private bucket: Bucket) {}

  save(user: string) {
    this.bucket.put(`${user}.png`);
  }
}
