import { h } from '../../playground/element/dom.ts';
import type { TenonPlayground } from '../../playground/element/playground-element.ts';
import type { RunResult } from '../../playground/run/types.ts';
import { readVerdict } from '../lib/verdict.ts';

function describe({ status, output }: RunResult): Node[] {
  const { solved, checks } = readVerdict(output);
  if (checks.length === 0) {
    const reason =
      status === 'stopped' ? 'The run was stopped' : 'Your code did not get as far as the checks';
    return [h('p', { class: 'failed' }, `${reason}. The console says why.`)];
  }
  const passed = checks.filter((check) => check.passed).length;
  const items = checks.map((check) => h('li', { class: check.passed ? 'passed' : 'failed' }, check.text));
  return [
    h(
      'p',
      { class: solved ? 'passed' : '' },
      solved ? 'Solved. Every check passes.' : `${passed} of ${checks.length} checks pass.`,
    ),
    h('ul', {}, ...items),
  ];
}

/** Runs an exercise's check against the files in its playground. */
class TenonExercise extends HTMLElement {
  /** Counts checks and edits, so that a verdict on code that has since changed is dropped. */
  #attempt = 0;

  constructor() {
    super();
    this.addEventListener('click', ({ target }) => {
      const action = target instanceof HTMLElement && target.dataset.exercise;
      if (action === 'check') void this.#check();
      if (action === 'solution') void this.#showSolution();
    });
    this.addEventListener('tenon-change', () => this.#report());
  }

  async #playground(): Promise<TenonPlayground> {
    await customElements.whenDefined('tenon-playground');
    return this.querySelector('tenon-playground') as TenonPlayground;
  }

  #report(...nodes: Node[]): number {
    this.querySelector('.verdict')?.replaceChildren(...nodes);
    return ++this.#attempt;
  }

  async #check(): Promise<void> {
    const attempt = this.#report(h('p', {}, 'Checking…'));
    const playground = await this.#playground();
    const result = await playground.run(JSON.parse(this.dataset.check ?? '{}'));
    if (attempt === this.#attempt) this.#report(...describe(result));
  }

  async #showSolution(): Promise<void> {
    const playground = await this.#playground();
    playground.files = JSON.parse(this.dataset.solution ?? '{}');
    playground.scrollIntoView({ block: 'nearest' });
    await this.#check();
  }
}

customElements.define('tenon-exercise', TenonExercise);
