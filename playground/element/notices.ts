import { h } from './dom.ts';
import { icon } from './icons.ts';

export interface NoticeAction {
  label: string;
  run(): void;
}

/** One message at a time, laid over the code. It stays until dismissed or until the next edit. */
export class Notices {
  readonly #box: HTMLElement;
  readonly #restoreFocus: () => void;

  constructor(box: HTMLElement, restoreFocus: () => void) {
    this.#box = box;
    this.#restoreFocus = restoreFocus;
  }

  show(message: string, action?: NoticeAction): void {
    const button = (attributes: object, content: Node | string, then?: () => void): HTMLElement => {
      const onclick = (): void => {
        this.clear();
        then?.();
        this.#restoreFocus();
      };
      return h('button', { type: 'button', class: 'tp-button', ...attributes, onclick }, content);
    };
    this.#box.replaceChildren(
      h(
        'div',
        { class: 'tp-notice' },
        h('span', {}, message),
        action && button({ 'data-undo': true }, action.label, action.run),
        button({ 'aria-label': 'Dismiss' }, icon('close')),
      ),
    );
  }

  focusAction(): void {
    this.#box.querySelector('button')?.focus({ preventScroll: true });
  }

  clear(): void {
    this.#box.replaceChildren();
  }
}
