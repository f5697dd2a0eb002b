import { html, nothing, type LitElement, type ReactiveController, type TemplateResult } from 'lit';
import { PlainError } from '../../../engine/plain-error.js';
import { isAskedFor } from '../../../engine/schema/access.js';
import type { PlainField, PlainSchema } from '../../../engine/schema/types.js';
import { ignore } from '../../../flow/abortable.js';
import type { Source } from '../../../flow/api/source.js';
import type { Flow } from '../../../flow/flow.js';
import { sizeOf } from '../../../flow/size.js';
import type { DraftOffer, FlowState } from '../../../flow/state/state.js';
import { formatTime, t } from '../../../i18n/translate.js';
import type { ImporterElement, Shell } from '../../shell.js';
import type { View } from '../../view.js';
import { callout } from '../../widgets/callout.js';
import { select } from '../../widgets/controls.js';
import { downloadMenu, type Downloadable } from '../../widgets/download-menu.js';
import { icon } from '../../widgets/icons.js';
import { fieldName, schemaName } from '../labels.js';

const OPTIONS_LISTED = 6;

/** Every importer on the page, so that a paste with no focus goes to one of them at most. */
const importers = new Set<LitElement>();

export class UploadView implements View, ReactiveController {
  readonly placesFailure = true;
  private readonly element: ImporterElement;
  private dragging = false;
  private pasting = false;
  private shownSchema = 0;

  constructor(private readonly shell: Shell) {
    this.element = shell.element;
    this.element.addController(this);
  }

  hostConnected(): void {
    importers.add(this.element);
    document.addEventListener('paste', this.pastedOnPage);
  }

  hostDisconnected(): void {
    importers.delete(this.element);
    document.removeEventListener('paste', this.pastedOnPage);
  }

  action({ preview }: FlowState): string | undefined {
    return preview && t('action.continue');
  }

  hint({ file }: FlowState): string | undefined {
    return file && t('upload.current', { name: file.name, size: sizeOf(file.size) });
  }

  render({ schemas, setupError, draft, file }: FlowState, failure?: TemplateResult): TemplateResult {
    const multiple = this.shell.configuration.setup.takesSeveral;
    const usable = schemas.length > 0 && !setupError;
    return html`${draft && !file ? this.draftOffer(draft) : nothing}
      <div
        class="upload-layout"
        @dragover=${(event: DragEvent) => this.drag(event, true)}
        @dragleave=${(event: DragEvent) => this.drag(event, false)}
        @drop=${(event: DragEvent) => this.dropped(event)}
        @paste=${(event: ClipboardEvent) => this.pasted(event)}
      >
        <div class="dropzone ${this.dragging ? 'dragging' : ''}" part="dropzone" tabindex="-1">
          ${icon('upload')}
          <h2 tabindex="-1">${t(multiple ? 'upload.titleSeveral' : 'upload.title')}</h2>
          <p>${t(usable || setupError ? 'upload.formats' : 'upload.waiting')}</p>
          ${failure}
          <div class="buttons">
            <button
              class=${file ? '' : 'primary'}
              part="button primary-button"
              ?disabled=${!usable}
              @click=${() => this.browse()}
            >
              ${t(multiple ? 'upload.browseSeveral' : 'upload.browse')}
            </button>
            <button
              part="button"
              ?disabled=${!usable}
              aria-expanded=${this.pasting}
              @click=${() => this.togglePasting()}
            >
              ${t('upload.paste')}
            </button>
            <button
              ?disabled=${!usable}
              part="button"
              ?hidden=${this.element.hideEditing}
              @click=${() => this.act(({ start }) => start.empty(this.schemaIndex))}
            >
              ${t('upload.type')}
            </button>
          </div>
          <input
            type="file"
            hidden
            ?multiple=${multiple}
            @change=${(event: Event) => this.chosen(event.target as HTMLInputElement)}
          />
          ${this.pasting ? this.pasteBox() : nothing}
          ${this.element.hideFields && schemas.length > 0 ? this.templateMenu(schemas) : nothing}<slot
            name="upload"
          ></slot>
        </div>
        ${schemas.length > 0 && !this.element.hideFields ? this.expected(schemas) : nothing}
      </div>`;
  }

  private get schemaIndex(): number {
    return Math.min(this.shownSchema, this.shell.state.schemas.length - 1);
  }

  private draftOffer({
    name,
    savedAt,
    corrections,
    sent,
    unconfirmed = 0,
    needsFile,
  }: DraftOffer): TemplateResult {
    const { state } = this.shell;
    const discard = html`<button class="danger" @click=${() => this.act(({ drafts }) => drafts.discard())}>
      ${t('draft.discard')}
    </button>`;
    if (needsFile && !state.progress) return callout('warning', t('draft.needsFile', { name }), discard);
    const facts = [
      t('draft.offer', { name, time: formatTime(savedAt) }),
      corrections > 0 && t('draft.corrections', { count: corrections }),
      sent + unconfirmed > 0 && t('send.arrived', { count: sent }),
      unconfirmed > 0 && t('send.unanswered', { count: unconfirmed }),
    ];
    const resume = html`<button class="primary" @click=${() => this.act(({ start }) => start.resumeDraft())}>
      ${t('action.resume')}
    </button>`;
    return callout('info', facts.filter(Boolean).join(' '), [resume, discard]);
  }

  private pasteBox(): TemplateResult {
    return html`<textarea
        rows="3"
        aria-label=${t('upload.paste')}
        placeholder=${t('upload.pasteHere')}
      ></textarea>
      <button @click=${() => this.load(this.part<HTMLTextAreaElement>('textarea').value)}>
        ${t('upload.useText')}
      </button>`;
  }

  private templateMenu(schemas: PlainSchema[]): unknown {
    const index = this.schemaIndex;
    const name = t('upload.templateName', { name: schemas[index].id ?? 'import' });
    const make: Downloadable['make'] = (format) => this.shell.act((flow) => flow.template(index, format));
    return this.element.hideTemplate ? nothing : downloadMenu(t('upload.template'), [{ name, make }]);
  }

  private expected(schemas: PlainSchema[]): TemplateResult {
    const index = this.schemaIndex;
    const show = (at: number): void => {
      this.shownSchema = at;
      this.element.requestUpdate();
    };
    const names = schemas.map((schema, at) => [at, schemaName(schema, at)] as const);
    return html`<div class="expected" part="fields">
      <div class="heading">
        <h3>${t('upload.expected')}</h3>
        ${this.templateMenu(schemas)}
      </div>
      ${schemas.length > 1 ? select(t('upload.kind'), names, index, show) : nothing}
      <ul tabindex="0" aria-label=${t('upload.expected')}>
        ${schemas[index].fields.filter(isAskedFor).map(expectedField)}
      </ul>
    </div>`;
  }

  private part<T extends HTMLElement>(tag: string): T {
    return this.element.renderRoot.querySelector(`.dropzone ${tag}`) as T;
  }

  private async togglePasting(): Promise<void> {
    this.pasting = !this.pasting;
    this.element.requestUpdate();
    await this.element.updateComplete;
    if (this.pasting) this.part('textarea').focus();
  }

  private load(source: Source | Source[]): void {
    this.shell.load(source).catch(ignore);
  }

  private act(action: (flow: Flow) => Promise<void>): void {
    this.shell.act(action).catch(ignore);
  }

  private browse(): void {
    this.part('input').click();
    this.shell.prepare(true);
  }

  private loadFiles(files: File[]): void {
    if (files.length > 1 && this.shell.configuration.setup.takesSeveral) this.load(files);
    else if (files.length > 1)
      this.shell.store.fail(new PlainError('unsupported-format', 'error.severalFiles'));
    else if (files.length === 1) this.load(files[0]);
  }

  private chosen(input: HTMLInputElement): void {
    this.loadFiles([...(input.files ?? [])]);
    // Or choosing the same file again would be no change.
    input.value = '';
  }

  private drag(event: DragEvent, over: boolean): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (this.dragging !== over) this.element.requestUpdate();
    if (over && !this.dragging) this.shell.prepare(true);
    this.dragging = over;
  }

  private dropped(event: DragEvent): void {
    this.drag(event, false);
    this.loadFiles([...(event.dataTransfer?.files ?? [])]);
  }

  private pasted(event: ClipboardEvent): void {
    if (event.target instanceof HTMLTextAreaElement && event.target.value) return;
    const text = event.clipboardData?.getData('text/plain');
    // Spreadsheets put a picture of the cells beside their text.
    const files = [...(event.clipboardData?.files ?? [])].filter(
      ({ type }) => !(text && type.startsWith('image/')),
    );
    if (files.length === 0 && !text) return;
    event.preventDefault();
    if (files.length > 0) this.loadFiles(files);
    else if (text) this.load(text);
  }

  private readonly pastedOnPage = (event: ClipboardEvent): void => {
    const { step, file } = this.shell.state;
    if (event.target !== document.body || event.defaultPrevented || step !== 'upload' || file) return;
    if (this.element.matches(':disabled')) return;
    const shown = [...importers].filter((importer) => importer.offsetWidth > 0);
    if (shown.includes(this.element) && (shown.length === 1 || this.element.matches(':hover')))
      this.pasted(event);
  };
}

function expectedField(field: PlainField): TemplateResult {
  const options = field.options?.map(({ value, label }) => label ?? value) ?? [];
  const listed = options.slice(0, OPTIONS_LISTED).join(', ') + (options.length > OPTIONS_LISTED ? ', …' : '');
  const example = field.example ? t('upload.example', { example: field.example }) : listed;
  return html`<li>
    ${fieldName(field)}<span class="type">${t(`type.${field.type}`)}</span>
    ${field.description ? html`<p>${field.description}</p>` : nothing}${example ? html`<p>${example}</p>` : nothing}
  </li>`;
}
