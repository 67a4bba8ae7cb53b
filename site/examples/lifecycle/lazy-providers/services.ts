import { Injectable } from 'tenon';

@Injectable()
export class CrashReporter {
  onModuleInit() {
    console.log('crash reporter: watching');
  }
}

@Injectable()
export class PdfRenderer {
  onModuleInit() {
    console.log('pdf renderer: fonts loaded');
  }
}

@Injectable()
export class SearchIndex {
  #titles: string[] = [];

  async onModuleInit() {
    this.#titles = await Promise.resolve(['steel kettle', 'teapot']);
    console.log('search index: loaded');
  }

  find(word: string) {
    return this.#titles.filter((title) => title.includes(word));
  }
}
