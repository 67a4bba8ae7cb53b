import { Inject, Injectable, INQUIRER, Scope } from 'tenon';

@Injectable({ scope: Scope.TRANSIENT })
export class Counter {
  readonly #owner: string;
  #count = 0;

  constructor(@Inject(INQUIRER) consumer: object) {
    this.#owner = consumer.constructor.name;
  }

  add() {
    console.log(`${this.#owner}.calls = ${++this.#count}`);
  }
}
