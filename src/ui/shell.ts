import { adoptStyles, html, type LitElement, type ReactiveController, type TemplateResult } from 'lit';
import { notLoaded } from '../engine/plain-error.js';
import { ignore } from '../flow/abortable.js';
import { Configuration } from '../flow/configuration.js';
import type { Flow } from '../flow/flow.js';
import { hasSent } from '../flow/state/ledger.js';
import { hasWork, outcomeOf, type FlowState } from '../flow/state/state.js';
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
  private styled = false;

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
    if (!app || this.styled || !element.shadowRoot) return;
    adoptStyles(element.shadowRoot, [...styles, ...app.styles]);
    this.styled = true;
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

  /** Fetches the rest in the background. With `engine`, starts that too, while the user is still looking for the file. */
  prepare(engine: boolean): void {
    this.fetch().then(({ flow }) => engine && flow.warmUp(), ignore);
  }

  reset(): void {
    this.store.cancel();
    if (this.app) this.app.flow.reset();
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

  startOverButton(): TemplateResult {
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
