import { Injectable } from 'tenon';

@Injectable()
export class Notes {
  #notes = [{ id: 1, text: 'Descale the kettle' }];
  #lastId = 1;

  containing(word: string) {
    return this.#notes.filter(({ text }) => text.includes(word));
  }

  find(id: number) {
    return this.#notes.find((note) => note.id === id);
  }

  add(text: string) {
    const note = { id: ++this.#lastId, text };
    this.#notes.push(note);
    return note;
  }

  remove(id: number) {
    this.#notes = this.#notes.filter((note) => note.id !== id);
  }
}
