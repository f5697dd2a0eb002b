import { LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { ReadOptions } from '../engine/read/options.js';
import type { SchemaInput } from '../engine/schema/infer.js';
import { Flow } from '../flow/flow.js';
import type { Hooks } from '../flow/hooks.js';
import type { DraftOptions, FlowOptions, HeaderSource, InvalidRows, MappingPreset } from '../flow/options.js';
import type { Source } from '../flow/source.js';
import type { Step } from '../flow/state.js';
import { WorkerEngine } from '../worker/client.js';
import { loadWorkerSource } from '../worker/source.js';
import { json, parsed } from './attributes.js';
import { announce, deliver, type CsvImporterEventMap } from './events.js';
import { FormControl } from './form-control.js';
import { Frame } from './frame.js';
import { LeaveGuard } from './leave-guard.js';
import { SchemaLoader } from './schema-loader.js';
import { styles } from './styles.js';

/**
 * Takes a user from a spreadsheet to clean, typed rows, which it hands over in `complete` events.
 *
 * @tag csv-importer
 */
export class CsvImporter extends LitElement {
  static override styles = styles;
  static readonly formAssociated = true;

  /** The fields to import; or several schemas, to detect among. */
  @property({ converter: json }) schema?: SchemaInput;
  /** Where to fetch the schema, if it is not given. */
  @property({ attribute: 'schema-url' }) schemaUrl?: string;
  /** Rows in a `complete` event. */
  @property({ type: Number, attribute: 'chunk-size' }) chunkSize = 1000;
  /** What becomes of rows that still have errors. */
  @property({ attribute: 'invalid-rows' }) invalidRows: InvalidRows = 'block';
  /** Delivers unmapped columns under `row._unmatched`. */
  @property({ type: Boolean, attribute: 'include-unmatched' }) includeUnmatched = false;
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
  /** The least confidence, 0 to 1, at which a column is suggested. */
  @property({ type: Number, attribute: 'match-threshold' }) matchThreshold?: number;
  /** Goes from the file straight to review when there is nothing to ask. */
  @property({ type: Boolean, attribute: 'skip-sure-steps' }) skipSureSteps = false;
  /** Lets users keep an unused column as a custom field. */
  @property({ type: Boolean, attribute: 'allow-custom-fields' }) allowCustomFields = false;
  /** Keeps confirmed matches in `localStorage`, under this namespace. */
  @property() remember?: string;
  /** Saves the user's work as it goes. A string is the namespace. */
  @property({
    converter: { fromAttribute: (text) => (text?.trim().startsWith('{') ? json.fromAttribute(text) : text) },
  })
  drafts?: string | DraftOptions;
  /** With `'file'`, one `import-file` event hands over the file and its recipe, and there are no chunks. */
  @property() delivery: 'rows' | 'file' = 'rows';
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

  readonly #flow: Flow = new Flow({
    startEngine: (host, died) => new WorkerEngine(loadWorkerSource, host, died),
    isWatched: true,
    deliver: (parcel) => deliver(this, parcel),
    isFormControl: () => this.#form.isActive,
    storage: () => localStorage,
  });
  readonly #form: FormControl = new FormControl(this, this.#flow);
  readonly #loader = new SchemaLoader(() => this.#configure());
  readonly #frame = new Frame(this, this.#flow, () =>
    this.#loader.hasFailed ? () => this.#reloadSchema() : undefined,
  );
  #children?: MutationObserver;

  constructor() {
    super();
    new LeaveGuard(this, this.#flow);
    this.#flow.subscribe((state, previous) => {
      this.requestUpdate();
      if (state.setupError && state.setupError !== previous.setupError) console.error(state.setupError);
      announce(this, state, previous);
    });
  }

  get step(): Step {
    return this.#flow.state.step;
  }

  /** Starts an import. Settles when the step it leads to is ready. */
  load(source: Source): Promise<void> {
    this.#configure();
    const load = (): Promise<void> => this.#flow.opening.load(source);
    return this.#shown(this.#loader.loading?.then(load) ?? load());
  }

  /** Does what the step's main button does. Settles when the step it leads to is ready. */
  next(): Promise<void> {
    this.#configure();
    this.#frame.commit();
    return this.#shown(this.#flow.next());
  }

  back(): void {
    this.#frame.commit();
    this.#flow.back();
  }

  /** Cancels whatever is running, drops the file, and returns to the first step. */
  reset(): void {
    this.#flow.reset();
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
    // The parser may add a child with the schema only after this.
    this.#children ??= new MutationObserver(() => this.#configure());
    this.#children.observe(this, { childList: true, characterData: true, subtree: true });
    if (!this.hasUpdated) return;
    this.#configure();
    this.#flow.wake();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#children?.disconnect();
    this.#frame.commit();
    // An element that is being moved is back by then.
    const leave = async (): Promise<void> => {
      await this.#flow.reviewing.idle();
      if (!this.isConnected) this.#flow.suspend();
    };
    void leave();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.size === 0) return;
    if (changed.has('schema')) this.#frame.commit();
    this.#configure();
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
      this.#flow.configure(this.#options());
    } catch (error) {
      // A long inline schema can arrive in pieces.
      if (document.readyState !== 'loading' || this.schema || this.#loader.hasFailed)
        this.#flow.refuseSetup(error);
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
      schema:
        parsed<SchemaInput>('schema', this.schema ?? inline) ??
        (schemaUrl ? this.#loader.schemaAt(schemaUrl, credentials) : undefined),
      headers: parsed('headers', this.headers),
      read: parsed('read', this.read),
      mapping: parsed('mapping', this.mapping),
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
