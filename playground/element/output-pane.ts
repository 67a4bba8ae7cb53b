import { METRICS } from '../editor/code-editor.ts';
import { ConsolePanel } from '../panels/console/index.ts';
import {
  PANEL_NAMES,
  type CreatePanel,
  type Panel,
  type PanelHost,
  type PanelName,
} from '../panels/panel.ts';
import type { Project } from '../project/project.ts';
import type { RunEvent } from '../run/types.ts';
import { h, part } from './dom.ts';
import { RunStatus } from './run-status.ts';
import { idleLabel, PANEL_INVITATIONS } from './shell.ts';
import { activateTabs, markSelectedTab, tabsOf } from './tabs.ts';

const MAX_CONSOLE_LINES = 11;

type ViewName = Exclude<PanelName, 'console'>;

const VIEWS: Record<ViewName, () => Promise<{ createPanel: CreatePanel }>> = {
  graph: () => import('../panels/graph/index.ts'),
  timeline: () => import('../panels/timeline/index.ts'),
  requests: () => import('../panels/requests/index.ts'),
};

/** The console, which is always in sight, and the view that is selected above it. */
export class OutputPane {
  readonly console: ConsolePanel;
  readonly #root: HTMLElement;
  readonly #host: PanelHost;
  readonly #status: RunStatus;
  readonly #views = new Map<PanelName, Panel>();
  #selected: PanelName = 'console';
  /** Whether the console was given its height with this output in mind. */
  #sized = false;
  /** This run's events, for a view that opens late. Absent before the first run. */
  #events: RunEvent[] | undefined;

  /** A view only points at code, where a click in the console goes there: that is `goTo`. */
  constructor(frame: HTMLElement, host: PanelHost, goTo: PanelHost['reveal']) {
    this.#root = part(frame, 'output');
    this.#host = host;
    this.#status = new RunStatus(frame);
    this.console = new ConsolePanel(part(frame, 'console'), { ...host, reveal: goTo });
    activateTabs(part(frame, 'panel-tabs'), (name) => this.select(name));
  }

  get selected(): PanelName {
    return this.#selected;
  }

  select(name: string | undefined): void {
    this.#selected = PANEL_NAMES.find((known) => known === name) ?? 'console';
    this.#root.dataset.panel = this.#selected;
    markSelectedTab(part(this.#root, 'panel-tabs'), this.#selected, part(this.#root, 'panels'));
    part(this.#root, 'invitation-text').textContent = PANEL_INVITATIONS[this.#selected];
    this.#showView();
    if (this.#events) void this.#loadView();
  }

  /** The state before any run, with the output that these files are known to give, if there is one. */
  showIdle(expected: Pick<Project, 'output' | 'fails'>): void {
    this.#sized = expected.output !== undefined;
    this.#events = undefined;
    this.#clear();
    this.console.showText(expected.output ?? '');
    this.#status.idle(idleLabel(expected));
    this.#showView();
  }

  dropPreview(): void {
    this.#root.querySelector('.tp-preview')?.remove();
  }

  /** The last output stays, dimmed, until there is something to replace it: typing does not flicker. */
  start(): void {
    this.#events = [];
    this.#root.toggleAttribute('data-stale', true);
    this.#status.start();
    void this.#loadView();
  }

  handle(event: RunEvent): void {
    this.#status.handle(event);
    if (event.type === 'progress' || !this.#events) return;
    if (this.#events.length === 0) this.#clear();
    if (event.type === 'note') this.#root.querySelector('.tp-console-box')!.append(note(event.message));
    if (event.type === 'listening' || event.type === 'not-listening') {
      this.#flag('requests', event.type === 'listening' && 'live');
    }
    if (event.type === 'application' && event.event.type === 'graph') {
      this.#flag('graph', event.event.graph.problems.length > 0 && 'problem');
    }
    if (this.#events.push(event) === 1) this.#showView();
    for (const panel of [this.console, ...this.#views.values()]) panel.handle(event);
    if (event.type === 'problem' || event.type === 'note') this.#sized = false;
    if (event.type === 'finished' && !this.#sized) requestAnimationFrame(() => this.#makeRoom());
  }

  /** The console grows for an error and never shrinks again, so the page does not bounce under typing. */
  #makeRoom(): void {
    const { scrollHeight, clientHeight } = this.console.element;
    const frame = this.#root.closest<HTMLElement>('.tp-frame')!;
    const lines = Number(frame.style.getPropertyValue('--tp-output-lines'));
    const wanted = lines + Math.ceil((scrollHeight - clientHeight) / METRICS.lineHeight);
    frame.style.setProperty('--tp-output-lines', String(Math.min(wanted, MAX_CONSOLE_LINES)));
  }

  #clear(): void {
    this.#root.removeAttribute('data-stale');
    for (const old of this.#root.querySelectorAll('.tp-console-box > .tp-note')) old.remove();
    for (const name of PANEL_NAMES) this.#flag(name, false);
    for (const panel of [this.console, ...this.#views.values()]) panel.reset();
  }

  #flag(name: PanelName, flag: string | false): void {
    tabsOf(part(this.#root, 'panel-tabs'))[PANEL_NAMES.indexOf(name)]!.dataset.flag = flag || '';
  }

  #showView(): void {
    const shown = this.#events?.length ? this.#views.get(this.#selected) : undefined;
    part(this.#root, 'invitation').hidden = shown !== undefined;
    for (const view of this.#views.values()) view.element.parentElement!.hidden = view !== shown;
  }

  async #loadView(): Promise<void> {
    const name = this.#selected;
    if (name === 'console' || this.#views.has(name)) return;
    const loaded = await VIEWS[name]().catch(() => undefined);
    if (!loaded) {
      part(this.#root, 'invitation-text').textContent =
        'This panel could not be downloaded. Reload to try again.';
    } else if (!this.#views.has(name)) {
      const view = loaded.createPanel(this.#host);
      part(this.#root, 'view').append(h('div', { class: 'tp-view-box' }, view.element));
      this.#views.set(name, view);
      this.#showView();
      view.reset();
      for (const event of this.#events ?? []) view.handle(event);
    }
  }
}

function note(message: string): HTMLElement {
  return h('div', { class: 'tp-note', role: 'note' }, message);
}
