import { html, nothing, type TemplateResult } from 'lit';
import { t } from '../../i18n/translate.js';
import { progressBar } from '../../ui/widgets/controls.js';
import { icon } from '../../ui/widgets/icons.js';
import { WorkerEngine } from '../../worker/client.js';
import type { StartEngine } from '../../worker/engine.js';
import { engineCode } from '../../worker/source.js';
import { draftOf, type Draft } from '../draft.js';
import { inferSchema, type Inference } from '../sample/infer.js';
import { saidOf, text, type Said } from '../texts.js';
import type { Workspace } from '../workspace.js';
import { chosen, errorLine } from './inputs.js';

const startWorker: StartEngine = (host, died) => new WorkerEngine({ code: engineCode }, host, died);

/** The two ways to begin with more than an empty list: a sample file, and pasted JSON. */
export class Start {
  private reading?: { name: string; done: number; total: number; controller: AbortController };
  private pasting?: { json: string; error?: Said };
  /** The last sample, if it has other sheets to offer. */
  private book?: Pick<Inference, 'sheet' | 'sheets'> & { file: File };

  constructor(private readonly space: Workspace) {}

  cancel(): void {
    this.reading?.controller.abort();
    this.reading = undefined;
  }

  render(): TemplateResult {
    const choose = ({ currentTarget }: Event): void =>
      ((currentTarget as HTMLElement).nextElementSibling as HTMLElement).click();
    return html`<section>
      <div class="bar">
        <button
          id="sample"
          type="button"
          class=${this.space.draft.entries.length > 0 ? '' : 'primary'}
          @click=${choose}
        >
          ${icon('upload')}${text('start.sample')}
        </button>
        <input type="file" hidden @change=${(event: Event) => this.take(event.target as HTMLInputElement)} />
        <button
          id="paste"
          type="button"
          aria-expanded=${Boolean(this.pasting)}
          @click=${() => this.togglePasting()}
        >
          ${text('start.paste')}
        </button>
        <small>${text('start.private')}</small>
      </div>
      ${this.sheetView()} ${this.progressView()} ${this.pasteView()}
    </section>`;
  }

  /** For a schema that no longer comes from the sample. */
  forget(): void {
    this.cancel();
    this.book = undefined;
  }

  private sheetView(): unknown {
    const { book } = this;
    if (!book) return nothing;
    const pick = (sheet: unknown): void => {
      book.sheet = sheet as string;
      void this.read(book.file, book.sheet);
    };
    return html`<div class="grid">
      ${chosen(
        { id: 'sheet', label: t('header.sheet') },
        book.sheets.map(({ name, hidden }) => [name, hidden ? t('header.hiddenSheet', { name }) : name]),
        book.sheet,
        pick,
      )}
    </div>`;
  }

  private progressView(): unknown {
    if (!this.reading) return nothing;
    const label = text('start.reading', { name: this.reading.name });
    const cancel = (): void => {
      this.cancel();
      this.space.show({ focus: 'sample' });
    };
    return html`<div class="bar">
      ${progressBar(this.reading, label)}<span>${label}</span>
      <button type="button" class="quiet" @click=${cancel}>${t('action.cancel')}</button>
    </div>`;
  }

  private pasteView(): unknown {
    const { pasting } = this;
    if (!pasting) return nothing;
    return html`<div class="control">
        <label for="json">${text('start.json')}</label>
        <textarea
          id="json"
          dir="ltr"
          class="code"
          rows="6"
          spellcheck="false"
          aria-describedby="json-note"
          aria-invalid=${Boolean(pasting.error)}
          @input=${(event: Event) => (pasting.json = (event.target as HTMLTextAreaElement).value)}
        ></textarea>
        <div id="json-note">${errorLine(pasting.error?.())}</div>
      </div>
      <div class="bar">
        <button type="button" class="primary" @click=${() => this.usePasted(pasting.json)}>
          ${text('start.use')}
        </button>
      </div>`;
  }

  private togglePasting(): void {
    this.pasting = this.pasting ? undefined : { json: '' };
    this.space.show({ focus: this.pasting && 'json' });
  }

  private usePasted(json: string): void {
    try {
      // An empty box is a slip, and no wish for an empty schema.
      const draft = draftOf(json.trim() || {});
      this.pasting = undefined;
      this.forget();
      this.replace(draft, () => text('start.pasted'), 'paste');
    } catch (error) {
      Object.assign(this.pasting ?? {}, { error: saidOf(error) });
      this.space.show({ focus: 'json' });
    }
  }

  private take(input: HTMLInputElement): void {
    const file = input.files?.[0];
    // Or the same file could not be chosen again.
    input.value = '';
    if (file) void this.read(file);
  }

  private async read(file: File, sheet?: string): Promise<void> {
    this.cancel();
    const reading = { name: file.name, done: 0, total: 0, controller: new AbortController() };
    const { signal } = reading.controller;
    const progress = (done: number, total: number): void => {
      Object.assign(reading, { done, total });
      this.space.show();
    };
    this.reading = reading;
    this.space.show();
    try {
      const { schema, notes, ...book } = await inferSchema(file, startWorker, { signal, progress }, sheet);
      signal.throwIfAborted();
      this.book = book.sheets.length > 1 ? { file, ...book } : undefined;
      this.replace(draftOf(schema), () => notes.map((note) => note()).join(' '));
    } catch (error) {
      if (!signal.aborted) this.space.show({ note: { level: 'error', text: saidOf(error) } });
    }
    if (this.reading === reading) this.reading = undefined;
    this.space.show();
  }

  private replace(draft: Draft, said: Said, focus?: string): void {
    const before = this.space.draft.entries.length > 0 ? this.space.draft : undefined;
    this.space.change(draft, { note: { level: 'info', text: said, before }, focus });
  }
}
