import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { LONGEST_PADDED } from '../../../engine/recipe/check.js';
import type { Fix } from '../../../engine/review/fix.js';
import type { FixPreview } from '../../../engine/review/fixes/fixes.js';
import { typeOf } from '../../../engine/schema/field-types.js';
import type { PlainField } from '../../../engine/schema/types.js';
import { ignore } from '../../../flow/abortable.js';
import type { Flow } from '../../../flow/flow.js';
import type { Message } from '../../../i18n/message.js';
import { t } from '../../../i18n/translate.js';
import type { Grid } from '../../grid/grid.js';
import { Picker } from '../../widgets/picker.js';
import { fixInputs, onEnter, type Way } from './fix-inputs.js';

const LONGEST_SAMPLE = 80;
const SAMPLES_SHOWN = 3;

/** A bulk fix that is being set up: its preview follows each change, and nothing is done before Apply. */
export class FixForm {
  fix?: Fix;
  way?: Way;
  private readonly picker: Picker;
  private previews?: FixPreview[];
  private asking: Promise<unknown> = Promise.resolve();
  /** What the previews were made for. They are made again when any of it changes. */
  private basis: unknown[] = [];

  constructor(
    private readonly element: LitElement,
    private readonly flow: Flow,
    private readonly grid: Grid,
  ) {
    this.picker = new Picker(element);
  }

  choose(way: Way | undefined, fix?: Fix): void {
    if (way !== this.way) this.previews = undefined;
    this.way = way;
    this.set(fix);
  }

  set(fix: Fix | undefined): void {
    if (fix?.action !== this.fix?.action || fix?.problem !== this.fix?.problem) this.previews = undefined;
    this.fix = fix;
    this.update();
    this.element.requestUpdate();
  }

  /** Shows what the host makes of the user's words. */
  describe(instruction: string): void {
    this.choose(undefined);
    this.previews = undefined;
    this.ask(this.flow.review.previewDescribed(instruction, this.grid.scope));
  }

  /** Keeps the preview true while the rows change under it. */
  update(): void {
    const { edits, review } = this.flow.state;
    const basis = [
      this.fix,
      review?.checked,
      edits?.steps,
      review?.query,
      this.grid.scope,
      review?.counts.errors,
      review?.counts.warnings,
    ];
    if (basis.every((part, at) => part === this.basis[at])) return;
    this.basis = basis;
    if (review?.checked && this.fix && isComplete(this.fix, this.way))
      this.ask(this.preview(this.fix, false));
    else this.ask(Promise.resolve(undefined));
  }

  /** Settles when the preview has been drawn. */
  async settled(): Promise<void> {
    await this.asking;
    await this.element.updateComplete;
  }

  /** Gives what to tell the user, or nothing if there was nothing to do. */
  private async apply(): Promise<Message[] | undefined> {
    await this.asking;
    const { fix } = this;
    // What was typed may need a question first.
    const planned =
      fix && this.previews && this.typedField(fix) ? await this.preview(fix, true) : this.previews;
    const previews = planned?.filter(({ operation }) => operation) ?? [];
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

  /** The fix's boxes, any `others`, its preview and its button. `applied` is given what to tell the user. */
  render(applied: (message: Message[]) => unknown, others: unknown = nothing): unknown {
    const { fix, previews, picker, grid } = this;
    if (!fix && !previews) return nothing;
    const apply = (): unknown =>
      this.apply()
        .then((message) => message && applied(message))
        .catch(ignore);
    const all = grid.arrangement.visible;
    const field = all.find(({ key }) => fix && 'field' in fix && key === fix.field);
    const names = this.flow.state.map?.names ?? [];
    const sources = [
      ...grid.unused.map((column) => [column, names[column]] as const),
      ...all.filter((other) => other !== field).map(({ key, label }) => [key, label] as const),
    ];
    return html`<div class="fix" @keydown=${onEnter(apply)}>
      ${fix && this.way !== 'clear' ? fixInputs(fix, { picker, flow: this.flow, field, sources, set: (changed) => this.set(changed) }) : nothing}
      ${others}${this.outcome(apply)}
    </div>`;
  }

  private outcome(apply: () => unknown): unknown {
    const { previews } = this;
    const { count } = this.grid.picks;
    const { review } = this.flow.state;
    if (!review) return nothing;
    const isNarrowed =
      review.listed < (review.groups.find(({ id }) => id === this.fix?.problem)?.count ?? review.counts.all);
    const limit =
      count > 0
        ? t('fix.onlyPicked', { count })
        : isNarrowed && t('replace.onlyListed', { count: review.listed });
    const note = limit ? html`<small>${limit}</small>` : nothing;
    if (!previews) return note;
    const effective = previews.filter(({ operation }) => operation);
    if (effective.length === 0)
      return html`<p class="muted" role="status">${t(this.fix ? 'fix.nothing' : 'fix.notUnderstood')}</p>
        ${note}`;
    const label = effective.length > 1 ? t('fix.applyAll') : actionOf(effective[0]);
    const deletes = effective.some(({ operation }) => operation?.type === 'delete');
    return html`${effective.map((preview) => samples(preview, this.grid.arrangement.all, effective.length > 1))}
      ${note} <button class="apply primary ${deletes ? 'danger' : ''}" @click=${apply}>${label}</button>`;
  }

  /** The field of a number or date that was typed in the user's form. */
  private typedField(fix: Fix): PlainField | undefined {
    const field =
      fix.action === 'set' && fix.text
        ? this.grid.arrangement.all.find(({ key }) => key === fix.field)
        : undefined;
    return field && ['number', 'moment'].includes(typeOf(field).kind) ? field : undefined;
  }

  private async preview(fix: Fix, asks: boolean): Promise<FixPreview[]> {
    const field = this.typedField(fix);
    if (!field || fix.action !== 'set') return [await this.flow.review.preview(fix, this.grid.scope)];
    const exact = await this.grid.typing.exact(field, [fix.text], asks);
    return exact && this.fix === fix
      ? [await this.flow.review.preview({ ...fix, text: exact[0] }, this.grid.scope)]
      : [];
  }

  private ask(previews: Promise<FixPreview[] | undefined>): void {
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

function isComplete(fix: Fix, way: Way | undefined): boolean {
  if (fix.action === 'replace') return fix.find !== '';
  if (fix.action === 'fill') return fix.from !== '';
  if ('length' in fix && !(Number.isInteger(fix.length) && fix.length > 0 && fix.length <= LONGEST_PADDED))
    return false;
  return way === 'clear' || !('text' in fix) || fix.text !== '';
}

function actionOf({ fix, operation, count }: FixPreview): string {
  if (fix.action === 'repair') return t('fix.changeRows', { count });
  if (fix.action === 'replace') return t('fix.replaceAll');
  // Empty cells, and those that are right already, stay as they are.
  if (operation?.type === 'reshape' && !fix.problem) return t('fix.applyAll');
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
  const { fix } = preview;
  const isOneField =
    !titled && fix.action !== 'repair' && (fix.action !== 'replace' || fix.field !== undefined);
  const line = ({ row, field, before, after, valid }: FixPreview['samples'][number]): TemplateResult =>
    html`<li>
      <small
        >${isOneField ? t('fix.row', { row: String(row) }) : t('fix.place', { row: String(row), field: fields.find(({ key }) => key === field)?.label ?? '' })}</small
      >
      ${after === undefined && !deletes ? html`<span>${shown(before)}</span>` : html`<del>${shown(before)}</del>`}
      ${after === undefined ? nothing : html`<ins>${shown(after)}${valid ? nothing : html` <span class="error">${t('fix.stillWrong')}</span>`}</ins>`}
    </li>`;
  return html`${titled ? html`<b>${actionOf(preview)}</b>` : nothing}
    <ul class="preview" aria-label=${t('fix.preview')}>
      ${preview.samples.slice(0, SAMPLES_SHOWN).map(line)}
    </ul>`;
}
