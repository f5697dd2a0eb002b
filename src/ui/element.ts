import { LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Existing } from '../engine/check/host/existing.js';
import type { ReadOptions } from '../engine/read/options.js';
import type { EmptyCells, RowOf, SchemaInput } from '../engine/schema/infer.js';
import type { Hooks } from '../flow/api/hooks.js';
import type {
  DraftOptions,
  FlowOptions,
  HeaderSource,
  InvalidRows,
  MappingPreset,
} from '../flow/api/options.js';
import type { Chunk, FileDelivery, Row } from '../flow/api/results.js';
import type { Source } from '../flow/api/source.js';
import type { Preset } from '../flow/presets/preset.js';
import { shownStep, type Step } from '../flow/state/state.js';
import type { Messages } from '../i18n/message.js';
import { json, parsed, textOrJson } from './attributes.js';
import { announce, type CsvImporterEventMap } from './events/events.js';
import { watched } from './events/watched-listeners.js';
import { Frame } from './frame.js';
import { LeaveGuard } from './leave-guard.js';
import { PageLanguage } from './page-language.js';
import { SchemaLoader } from './schema-loader.js';
import { Shell } from './shell.js';
import { styles } from './styles/index.js';

const PROGRESS_DRAWN_EVERY_MS = 100;

/** The properties that say how things are, and are no options. */
export type StateName = 'step' | 'form' | 'labels' | 'validity' | 'validationMessage' | 'willValidate';

/** Loose rows, unless a schema's own type is given. */
export type RowsOf<S, E extends EmptyCells> = SchemaInput extends S
  ? Row
  : RowOf<S, EmptyCells extends E ? 'null' : E>;

/**
 * Takes a user from a spreadsheet to clean, typed rows, which it hands to `send`, an `endpoint` or `complete` listeners.
 *
 * @tag csv-importer
 * @slot trigger - What opens a modal or drawer. A button by default.
 * @slot header - Below the top line, at every step.
 * @slot upload - In the drop zone, below its buttons.
 * @slot done - In the summary.
 * @csspart frame - The whole importer.
 * @csspart dialog - The modal or drawer around it.
 * @csspart trigger - The default button that opens that.
 * @csspart stepper - The list of steps.
 * @csspart step - The step's content.
 * @csspart footer - The bar with the step's buttons.
 * @csspart button - The buttons of the footer and the drop zone.
 * @csspart primary-button - The main one among them.
 * @csspart message - An error, warning or note in a box.
 * @csspart dropzone - Where files are dropped.
 * @csspart fields - The list of expected columns.
 * @csspart column-header - A heading in the grid.
 * @csspart cell - A cell in the grid.
 * @csspart error-cell - One with an error.
 * @csspart warning-cell - One with a warning.
 * @csspart info-cell - One with a note.
 * @csspart problems - The panel beside the grid.
 * @cssprop --csv-importer-accent - The one colour that brands it.
 * @cssprop --csv-importer-on-accent - Text on that colour. Black or white by default, whichever is legible.
 * @cssprop --csv-importer-surface - The background.
 * @cssprop --csv-importer-text - The text.
 * @cssprop --csv-importer-border - Lines.
 * @cssprop --csv-importer-error - Errors.
 * @cssprop --csv-importer-warning - Warnings.
 * @cssprop --csv-importer-success - Sure matches and the summary.
 * @cssprop --csv-importer-radius - Corners.
 * @cssprop --csv-importer-font-family - The page's by default.
 * @cssprop --csv-importer-font-size - 14px by default.
 * @fires complete - One for each chunk of rows, in order.
 * @fires import-file - The file and its recipe, under `delivery: 'file'`.
 * @fires import-step - The step has changed.
 * @fires import-progress - Long work has got further.
 * @fires import-done - All has been accepted.
 * @fires import-queue - With `multiple`, the queue has changed.
 * @fires import-error - Something failed.
 * @fires import-toggle - A modal or drawer has opened or closed.
 */
export class CsvImporter<
  S extends SchemaInput = SchemaInput,
  E extends EmptyCells = EmptyCells,
> extends LitElement {
  static override styles = styles;
  static readonly formAssociated = true;

  /** The fields to import; or several schemas, to detect among. */
  @property({ converter: json }) schema?: S;
  /** Where to fetch the schema, if it is not given. */
  @property({ attribute: 'schema-url' }) schemaUrl?: string;
  /** Rows in a `complete` event. */
  @property({ type: Number, attribute: 'chunk-size' }) chunkSize = 1000;
  /** What becomes of rows that still have errors. */
  @property({ attribute: 'invalid-rows' }) invalidRows: InvalidRows = 'block';
  /** Delivers unmapped columns under `row._unmatched`. */
  @property({ type: Boolean, attribute: 'include-unmatched' }) includeUnmatched = false;
  /** With `'omit'`, an empty cell is absent from its row. */
  @property({ attribute: 'empty-cells' }) emptyCells: E = 'null' as E;
  /** Whose dates and numbers to assume where the file does not say. */
  @property() locale?: string;
  /** How to read the file; what is left out is detected. */
  @property({ converter: json }) read?: ReadOptions;
  /** The host's functions. */
  @property({ attribute: false }) hooks?: Hooks;
  /** Rows in one call of a column or row hook. */
  @property({ type: Number, attribute: 'batch-size' }) batchSize = 1000;
  /** Milliseconds that the host's checks may take for one batch. */
  @property({ type: Number, attribute: 'hook-timeout' }) hookTimeout = 30_000;
  /** The host's own, handed to its hooks. */
  @property({ converter: json }) metadata?: unknown;
  /** Columns to preselect, by field key. */
  @property({ converter: json }) mapping?: MappingPreset;
  /** From an earlier `import-done`; or several, among which the file's headers choose. */
  @property({ converter: json }) preset?: Preset | readonly Preset[];
  /** Takes several files, a zip of tables or several sheets, in turn. */
  @property({ type: Boolean }) multiple = false;
  /** What becomes of rows whose key you already have. A list lets the user choose. */
  @property({ converter: textOrJson }) existing?: Existing | readonly Existing[];
  /** Where to POST keys to find existing records, in place of `hooks.findExisting`. */
  @property({ attribute: 'existing-url' }) existingUrl?: string;
  /** What an empty cell does to an existing record. */
  @property() blanks: 'keep' | 'clear' = 'keep';
  /** The least confidence, 0 to 1, at which a column is suggested. */
  @property({ type: Number, attribute: 'match-threshold' }) matchThreshold?: number;
  /** Goes from the file straight to review when there is nothing to ask. */
  @property({ type: Boolean, attribute: 'skip-sure-steps' }) skipSureSteps = false;
  /** Lets users keep an unused column as a custom field. */
  @property({ type: Boolean, attribute: 'allow-custom-fields' }) allowCustomFields = false;
  /** Keeps confirmed matches in `localStorage`, under this namespace. */
  @property() remember?: string;
  /** Saves the user's work as it goes. A string is the namespace. */
  @property({ converter: textOrJson }) drafts?: string | DraftOptions;
  /** Takes each chunk. The next one waits for what it returns, which may be a `Response`. */
  @property({ attribute: false }) send?: (
    chunk: Chunk<RowsOf<S, E>>,
    context: { signal: AbortSignal },
  ) => unknown;
  /** The same under `delivery: 'file'`. */
  @property({ attribute: false }) sendFile?: (
    delivery: FileDelivery,
    context: { signal: AbortSignal },
  ) => unknown;
  /** With `'file'`, the host gets the file and its recipe in place of chunks. With `'download'`, the user saves the rows. */
  @property() delivery: 'rows' | 'file' | 'download' = 'rows';
  /** Milliseconds that the host may take for one chunk. */
  @property({ type: Number, attribute: 'send-timeout' }) sendTimeout = 30_000;
  /** How many chunks may be unanswered at once. */
  @property({ type: Number }) concurrency = 1;
  /** Where to POST each chunk. */
  @property() endpoint?: string;
  /** For those requests. A function is called before each attempt. */
  @property({ converter: json }) headers?: HeaderSource;
  /** For those requests, and for `schemaUrl`. */
  @property() credentials?: RequestCredentials;
  /** Inside a form, the name under which the rows are submitted. */
  @property({ reflect: true }) name?: string;
  /** Whether that form needs an import. */
  @property({ type: Boolean, reflect: true }) required = false;
  /** In bytes. */
  @property({ type: Number, attribute: 'max-file-size' }) maxFileSize?: number;
  @property({ type: Number, attribute: 'max-rows' }) maxRows?: number;

  /** The host's own texts, by key. */
  @property({ converter: json }) messages?: Messages;
  /** A folder on the page's origin that has the worker files, for a policy that forbids `blob:` workers. */
  @property({ attribute: 'worker-path' }) workerPath?: string;

  /** On the page, or over it. */
  @property({ reflect: true, useDefault: true }) presentation: 'inline' | 'modal' | 'drawer' = 'inline';
  /** Whether a modal or drawer is showing. */
  @property({ type: Boolean, reflect: true }) open = false;
  @property({ type: Boolean, attribute: 'close-on-outside-click' }) closeOnOutsideClick = false;
  /** Without it, the page's `color-scheme` applies. `'auto'` follows the user's system. */
  @property({ reflect: true, attribute: 'color-scheme' }) colorScheme?: 'light' | 'dark' | 'auto';
  /** A preset look. */
  @property({ reflect: true }) theme?: 'soft' | 'mono' | 'contrast';
  @property({ type: Boolean, attribute: 'hide-template' }) hideTemplate = false;
  /** Hides the list of expected columns. */
  @property({ type: Boolean, attribute: 'hide-fields' }) hideFields = false;
  /** Makes review read-only. */
  @property({ type: Boolean, attribute: 'hide-editing' }) hideEditing = false;

  readonly #shell: Shell = new Shell(this, async (shell) => (await import('./app.js')).createApp(shell));
  readonly #loader = new SchemaLoader(() => this.#configure());
  readonly #language = new PageLanguage(this, () => this.#configure());
  readonly #frame = new Frame(this.#shell, () =>
    this.#loader.hasFailed ? () => this.#reloadSchema() : undefined,
  );
  #redraw?: ReturnType<typeof setTimeout>;
  #children?: MutationObserver;

  constructor() {
    super();
    const { store } = this.#shell;
    new LeaveGuard(this, store);
    store.subscribe((state, previous) => {
      // Chunks can go a hundred times faster than a progress bar needs drawing.
      const onlySending = [state, previous].every(({ step, progress }) => step === 'send' && progress?.total);
      if (onlySending) this.#redraw ??= setTimeout(() => this.requestUpdate(), PROGRESS_DRAWN_EVERY_MS);
      else this.requestUpdate();
      if (state.setupError && state.setupError !== previous.setupError) console.error(state.setupError);
      announce(this, state, previous);
    });
  }

  /** Where the user is. */
  get step(): Step {
    return shownStep(this.#shell.state);
  }

  /** Whether it is switched off, and left out of its form. */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }
  set disabled(value: boolean) {
    this.toggleAttribute('disabled', Boolean(value));
  }

  /** The form that it belongs to. Takes a form's id, since frameworks set a property where there is one. */
  get form(): HTMLFormElement | null {
    return this.#shell.form.current.form;
  }
  set form(id: string | null | undefined) {
    if (id) this.setAttribute('form', id);
    else this.removeAttribute('form');
  }

  get labels(): NodeList {
    return this.#shell.form.current.labels;
  }

  get validity(): ValidityState {
    return this.#shell.form.current.validity;
  }

  get validationMessage(): string {
    return this.#shell.form.current.validationMessage;
  }

  get willValidate(): boolean {
    return this.#shell.form.current.willValidate;
  }

  /** Whether its form may be submitted. Fires `invalid` if not. */
  checkValidity(): boolean {
    return this.#shell.form.current.checkValidity();
  }

  /** The same, and tells the user why not. */
  reportValidity(): boolean {
    return this.#shell.form.current.reportValidity();
  }

  /** Starts an import; a list of sources needs `multiple`. Settles when the step it leads to is ready. */
  load(source: Source | readonly Source[]): Promise<void> {
    this.#configure();
    return this.#shown(this.#shell.load(source, this.#loader.loading));
  }

  /** Does what the step's main button does. Settles when the step it leads to is ready. */
  next(): Promise<void> {
    this.#configure();
    this.#frame.commit();
    return this.#shown(this.#shell.act((flow) => flow.next()));
  }

  /** Returns to the step before, keeping the user's choices. */
  back(): void {
    this.#frame.back();
  }

  /** Cancels whatever is running, drops the file, and returns to the first step. */
  reset(): void {
    this.#shell.reset();
  }

  /** Opens a modal or drawer. */
  show(): void {
    this.open = true;
  }

  /** Closes it, and keeps the import as it is. */
  close(): void {
    this.open = false;
  }

  override addEventListener(
    type: 'complete',
    listener: (this: HTMLElement, event: CsvImporterEventMap<RowsOf<S, E>>['complete']) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  override addEventListener<Name extends keyof HTMLElementEventMap>(
    type: Name,
    listener: (this: HTMLElement, event: HTMLElementEventMap[Name]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  override addEventListener(...args: Parameters<EventTarget['addEventListener']>): void;
  override addEventListener(
    type: string,
    listener: unknown,
    options?: boolean | AddEventListenerOptions,
  ): void {
    super.addEventListener(type, watched(type, listener as EventListener), options);
  }

  /** @internal */
  override removeEventListener(
    ...[type, listener, options]: Parameters<EventTarget['removeEventListener']>
  ): void {
    super.removeEventListener(type, watched(type, listener as EventListener), options);
    // One that was added before the element was defined is not wrapped.
    super.removeEventListener(type, listener as EventListener, options);
  }

  /** @internal */
  formResetCallback(): void {
    this.reset();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#frame.disabled = disabled;
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#shell.isLeaving = false;
    // The parser may add a child with the schema only after this.
    this.#children ??= new MutationObserver(() => this.#configure());
    this.#children.observe(this, { childList: true, characterData: true, subtree: true });
    if (!this.hasUpdated) return;
    this.#configure();
    this.#shell.app?.flow.wake();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#children?.disconnect();
    this.#frame.commit();
    this.#shell.isLeaving = true;
    // An element that is being moved is back by then.
    const leave = async (): Promise<void> => {
      await this.#shell.app?.flow.idle();
      this.#shell.isLeaving = false;
      if (this.isConnected) return;
      this.#shell.store.cancel();
      this.#shell.app?.flow.suspend();
    };
    void leave();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.size === 0) return;
    if (changed.has('schema')) this.#frame.commit();
    this.#configure();
  }

  protected override update(changed: PropertyValues): void {
    clearTimeout(this.#redraw);
    this.#redraw = undefined;
    this.#shell.store.speak(() => super.update(changed));
  }

  protected override render(): TemplateResult {
    return this.#frame.render();
  }

  async #shown(work: Promise<void>): Promise<void> {
    try {
      await work;
      await this.#frame.ready();
    } finally {
      if (this.isConnected) await this.updateComplete;
    }
  }

  #configure(): void {
    try {
      this.#shell.configuration.apply(this.#options());
      if (this.drafts && this.isConnected) this.#shell.prepare(false);
    } catch (error) {
      // A long inline schema can arrive in pieces.
      if (document.readyState !== 'loading' || this.schema || this.#loader.hasFailed)
        this.#shell.configuration.refuse(error);
      else document.addEventListener('DOMContentLoaded', () => this.#configure(), { once: true });
    }
  }

  #reloadSchema(): void {
    this.#loader.forget();
    this.#configure();
  }

  #options(): FlowOptions {
    const inline = this.querySelector(':scope > script[type="application/json"]')?.textContent;
    const { schemaUrl, credentials } = this;
    const names = [...CsvImporter.elementProperties.keys()] as (keyof FlowOptions)[];
    const options = {
      ...Object.fromEntries(names.map((name) => [name, this[name]])),
      locale: this.locale || undefined,
      lang: this.#language.value,
      messages: parsed('messages', this.messages),
      schema:
        parsed<SchemaInput>('schema', this.schema ?? inline) ??
        (schemaUrl ? this.#loader.schemaAt(schemaUrl, credentials) : undefined),
      headers: parsed('headers', this.headers),
      read: parsed('read', this.read),
      mapping: parsed('mapping', this.mapping),
      preset: parsed('preset', this.preset),
    };
    // Null is what a removed attribute leaves, and what frameworks give for "not set".
    return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== null));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'csv-importer': CsvImporter;
  }
  // Listeners are typed on any element, since the events bubble.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface HTMLElementEventMap extends CsvImporterEventMap {}
}
