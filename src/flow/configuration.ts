import { languageTag, tableLoader } from '../i18n/languages.js';
import type { Messages } from '../i18n/message.js';
import { Wording } from '../i18n/translate.js';
import type { FlowOptions } from './api/options.js';
import { Setup } from './host/setup.js';
import { hasSent } from './state/ledger.js';
import { Store } from './state/store.js';

/** The host's options as they come and change. It is all that an importer needs until it has a file. */
export class Configuration {
  readonly store = new Store();
  setup = new Setup({});
  /** Present while a language is on its way. It never rejects. */
  translating?: Promise<void>;
  /** Called when new options would give other rows. `otherRead`: the file must be read differently too. */
  changed?: (otherRead: boolean) => void;
  /** Options that came while rows were with the host; they are for the next import. */
  private deferred?: Setup;
  private spoken?: string;

  /** Equal options change nothing. Others keep the file and whatever of the user's work still applies. */
  apply(options: FlowOptions): void {
    const { store, setup: before } = this;
    let setup: Setup;
    try {
      setup = new Setup(options);
    } catch (cause) {
      return this.refuse(cause);
    }
    const differs = (part: (setup: Setup) => unknown): boolean =>
      JSON.stringify(part(setup)) !== JSON.stringify(part(before));
    const otherRead = differs(({ options }) => options.read);
    const otherRows =
      otherRead ||
      differs(({ schemas, options, checks }) => [schemas, checks, options.locale, options.mapping]);
    const { error, setupError, ledger, step } = store.state;
    this.deferred = otherRows && (hasSent(ledger) || step === 'send') ? setup : undefined;
    // Options that do not shape rows apply at once, so that a retry gets a fresh token.
    const { schema, hooks, read, locale, mapping } = before.options;
    this.setup = this.deferred ? new Setup({ ...options, schema, hooks, read, locale, mapping }) : setup;
    this.translate(languageTag(options.lang), options.messages);
    store.report({
      schemas: this.setup.schemas,
      setupError: undefined,
      error: error === setupError ? undefined : error,
    });
    if (otherRows && !this.deferred) this.changed?.(otherRead);
  }

  /** Shows an error in the host's options, and holds the import until they are fixed. */
  refuse(cause: unknown): void {
    const setupError = this.store.worded(cause);
    if (setupError.message !== this.store.state.setupError?.message) this.store.report({ setupError });
  }

  /** Between two imports. */
  takeDeferred(): void {
    this.setup = this.deferred ?? this.setup;
    this.deferred = undefined;
  }

  private translate(tag: string, messages: Messages | undefined): void {
    const spoken = JSON.stringify([tag, messages]);
    if (spoken === this.spoken) return;
    this.spoken = spoken;
    const speak = (language: string, table?: Messages): void => {
      if (spoken !== this.spoken) return;
      this.translating = undefined;
      this.store.wording = new Wording(language, table, messages);
      this.store.report({});
    };
    const load = tableLoader(tag);
    // A host that only rewords a few texts has not brought a language, so numbers and plurals stay English.
    const brought =
      messages &&
      (messages['step.upload'] !== undefined ||
        Object.values(messages).some((text) => typeof text === 'object'));
    if (!load) return speak(tag.startsWith('en') || brought ? tag : 'en');
    this.translating = load().then(
      (module) => speak(tag, module.default),
      (error: unknown) => {
        console.warn(`csv-importer: the language "${tag}" could not be loaded.`, error);
        speak('en');
      },
    );
  }
}
