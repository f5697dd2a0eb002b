import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import type { Fix } from '../../../engine/review/fix.js';
import type { FixPreview } from '../../../engine/review/fixes.js';
import type { PlainField } from '../../../engine/schema/types.js';
import { ignore } from '../../../flow/abortable.js';
import type { Flow } from '../../../flow/flow.js';
import type { Message } from '../../../i18n/message.js';
import { t } from '../../../i18n/translate.js';

const LONGEST_SAMPLE = 80;

/** A bulk fix that is being set up: its preview follows each change, and nothing is done before Apply. */
export class FixForm {
  fix?: Fix;
  private previews?: FixPreview[];
  private onlyListed = false;
  private asking: Promise<unknown> = Promise.resolve();
  /** What the previews were made for. They are made again when any of it changes. */
  private basis: unknown[] = [];

  constructor(
    private readonly element: LitElement,
    private readonly flow: Flow,
  ) {}

  set(fix: Fix | undefined, onlyListed = false): void {
    if (fix?.action !== this.fix?.action || fix?.problem !== this.fix?.problem) this.previews = undefined;
    Object.assign(this, { fix, onlyListed });
    this.update();
    this.element.requestUpdate();
  }

  /** Shows what the host makes of the user's words. */
  describe(instruction: string): void {
    this.set(undefined);
    this.previews = undefined;
    this.ask(this.flow.review.previewDescribed(instruction));
  }

  /** Keeps the preview true while the rows change under it. */
  update(): void {
    const { edits, review } = this.flow.state;
    const basis = [this.fix, edits?.steps, review?.query, review?.counts.errors, review?.counts.warnings];
    if (basis.every((part, at) => part === this.basis[at])) return;
    this.basis = basis;
    if (this.fix) this.ask(this.flow.review.preview(this.fix, this.onlyListed).then((preview) => [preview]));
    else this.previews = undefined;
  }

  /** Settles when the preview has been drawn. */
  async settled(): Promise<void> {
    await this.asking;
    await this.element.updateComplete;
  }

  /** Gives what to tell the user, or nothing if there was nothing to do. */
  async apply(): Promise<Message[] | undefined> {
    await this.asking;
    const previews = this.previews?.filter(({ operation }) => operation) ?? [];
    if (previews.length === 0) return undefined;
    this.previews = undefined;
    const changed = await this.flow.review.apply(
      previews.flatMap(({ operation, further = [] }) => (operation ? [operation, ...further] : [])),
    );
    const rows = (type: string): number =>
      previews.reduce((sum, { operation, count }) => sum + (operation?.type === type ? count : 0), 0);
    const results = [
      ['changed', changed],
      ['deleted', rows('delete')],
      ['accepted', rows('accept')],
    ] as const;
    return results
      .filter(([, count]) => count > 0)
      .map(([result, count]) => ({ key: `fix.${result}`, params: { count } }));
  }

  /** The preview and the Apply button, for inside a form. */
  render(fields: PlainField[]): unknown {
    const { previews } = this;
    if (!previews || (this.fix?.action === 'replace' && !this.fix.find)) return nothing;
    const effective = previews.filter(({ operation }) => operation);
    if (effective.length === 0)
      return html`<p class="muted" role="status">${t(this.fix ? 'fix.nothing' : 'fix.notUnderstood')}</p>`;
    const label = effective.length > 1 ? t('fix.applyAll') : actionOf(effective[0]);
    return html`${effective.map((preview) => samples(preview, fields, effective.length > 1))}<button
        class="primary"
      >
        ${label}
      </button>`;
  }

  private ask(previews: Promise<FixPreview[]>): void {
    const asking: Promise<unknown> = previews
      .catch(() => undefined)
      .then((result) => {
        if (this.asking !== asking) return this.asking;
        this.previews = result;
        return this.element.requestUpdate();
      }, ignore);
    this.asking = asking;
  }
}

function actionOf({ fix, operation, count }: FixPreview): string {
  if (fix.action === 'repair') return t('fix.changeRows', { count });
  if (operation?.type === 'replace') return t('fix.replaceAll');
  return t(
    operation?.type === 'delete'
      ? 'fix.deleteRows'
      : operation?.type === 'accept'
        ? 'fix.acceptRows'
        : 'fix.changeRows',
    { count },
  );
}

function samples(preview: FixPreview, fields: PlainField[], titled: boolean): TemplateResult {
  const shown = (text: string): unknown =>
    text ? text.slice(0, LONGEST_SAMPLE) : html`<i>${t('fix.empty')}</i>`;
  const deletes = preview.operation?.type === 'delete';
  const line = ({ row, field, before, after, valid }: FixPreview['samples'][number]): TemplateResult =>
    html`<li>
      <small
        >${t('fix.place', { row: String(row), field: fields.find(({ key }) => key === field)?.label ?? '' })}</small
      >
      ${after === undefined && !deletes ? html`<span>${shown(before)}</span>` : html`<del>${shown(before)}</del>`}
      ${after === undefined ? nothing : html`<ins>${shown(after)}${valid ? nothing : html` <span class="error">${t('fix.stillWrong')}</span>`}</ins>`}
    </li>`;
  return html`${titled ? html`<b>${actionOf(preview)}</b>` : nothing}
    <ul class="preview" aria-label=${t('fix.preview')}>
      ${preview.samples.map(line)}
    </ul>`;
}
