import { adoptStyles, html, type LitElement, type ReactiveController, type TemplateResult } from 'lit';
import { notLoaded } from '../engine/plain-error.js';
import { ignore } from '../flow/abortable.js';
import type { Source } from '../flow/api/source.js';
import { Configuration } from '../flow/configuration.js';
import type { Flow } from '../flow/flow.js';
import { hasSent } from '../flow/state/ledger.js';
import { hasQueued, hasWork, outcomeOf, type FlowState } from '../flow/state/state.js';
import { t } from '../i18n/translate.js';
import { FormControl } from './form-control.js';
import { styles } from './styles/index.js';
import type { App } from './view.js';
import { Confirm } from './widgets/confirm.js';

/** The element's options that concern only the interface. */
export interface Appearance {
  presentation: 'inline' | 'modal' | 'drawer';
  open: boolean;
  closeOnOutsideClick: boolean;
  hideTemplate: boolean;
  hideFields: boolean;
  hideEditing: boolean;
  required: boolean;
  workerPath?: string;
}

export type ImporterElement = LitElement & Appearance;

/** What an element has from the start, and its way to the rest, which is fetched when a file is about to come. */
export class Shell implements ReactiveController {
  readonly configuration = new Configuration();
  readonly store = this.configuration.store;
  readonly confirm: Confirm;
  readonly form: FormControl;
  app?: App;
  /** From the element's removal until it is back, or has stopped its work. */
  isLeaving = false;
  private fetching?: Promise<App>;
  private starting?: Promise<App>;
  private styled = 0;

  constructor(
    readonly element: ImporterElement,
    private readonly loadApp: (shell: Shell) => Promise<App>,
  ) {
    this.confirm = new Confirm(element);
    this.form = new FormControl(element, this.store);
    element.addController(this);
  }

  get state(): FlowState {
    return this.store.state;
  }

  hostUpdate(): void {
    const { app, element } = this;
    const added = app ? app.styles.concat(app.queue?.styles ?? []) : [];
    if (this.styled === added.length || !element.shadowRoot) return;
    adoptStyles(element.shadowRoot, [...styles, ...added]);
    this.styled = added.length;
  }

  /** Acts at once if it can, and otherwise with progress, a way to cancel and a message on failure. */
  async act<T>(action: (flow: Flow) => T | Promise<T>, schemaArrived?: Promise<void>): Promise<T> {
    if (this.app && !this.starting && !schemaArrived) return action(this.app.flow);
    this.starting ??= this.store
      .run('reading', () => Promise.all([this.fetch(), schemaArrived]).then(ignore))
      .then(() => this.fetch())
      .finally(() => (this.starting = undefined));
    return action((await this.starting).flow);
  }

  load(source: Source | readonly Source[], schemaArrived?: Promise<void>): Promise<void> {
    return this.act(() => this.app?.load(source), schemaArrived);
  }

  /** Fetches the rest in the background. With `engine`, starts that too, while the user is still looking for the file. */
  prepare(engine: boolean): void {
    this.fetch().then(({ flow }) => engine && flow.warmUp(), ignore);
  }

  reset(): void {
    this.store.cancel();
    if (this.app) this.app.flow.startOver();
    else this.store.report({ error: undefined });
  }

  /** Goes ahead at once if the user has nothing to lose, and otherwise asks. */
  beforeDropping(action: string, proceed: () => void, atStake = hasWork(this.state)): void {
    const { state } = this;
    const message = this.store.speak(() =>
      t(
        outcomeOf(state).awaitsDownload
          ? 'confirm.notSaved'
          : hasSent(state.ledger)
            ? 'confirm.partlySent'
            : state.edits?.steps.length
              ? 'confirm.edits'
              : 'confirm.file',
      ),
    );
    if (atStake) this.confirm.ask({ message, action, proceed, isDestructive: true });
    else proceed();
  }

  /** The same, for what drops the rest of a queue too. */
  beforeDroppingAll(action: string, proceed: () => void, atStake?: boolean): void {
    if (!hasQueued(this.state)) return this.beforeDropping(action, proceed, atStake);
    const message = this.store.speak(() => t('confirm.queue'));
    this.confirm.ask({ message, action, proceed, isDestructive: true });
  }

  /** In a queue, the way out of one file must not drop the others. */
  startOverButton(): TemplateResult {
    if (this.state.queue && this.app?.queue) return this.app.queue.skipButton();
    const label = t('action.startOver');
    return html`<button
      class=${hasWork(this.state) ? 'danger' : ''}
      part="button"
      @click=${() => this.beforeDropping(label, () => this.reset())}
    >
      ${label}
    </button>`;
  }

  private fetch(): Promise<App> {
    this.fetching ??= this.loadApp(this).then(
      (app) => {
        this.app = app;
        // Drafts are looked for at a change of state.
        this.store.report({});
        return app;
      },
      (cause: unknown) => {
        this.fetching = undefined;
        throw notLoaded(cause);
      },
    );
    return this.fetching;
  }
}
