import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { ColumnValues, ValueCount } from '../../../engine/review/values.js';
import type { GridQuery } from '../../../engine/review/view.js';
import { typeOf } from '../../../engine/schema/field-types.js';
import type { PlainField } from '../../../engine/schema/types.js';
import { ignore } from '../../../flow/abortable.js';
import type { Flow } from '../../../flow/flow.js';
import type { ReviewState } from '../../../flow/state/state.js';
import { t } from '../../../i18n/translate.js';
import { search } from '../../widgets/choice-search.js';
import { valueOf } from '../../widgets/controls.js';
import { icon, type IconName } from '../../widgets/icons.js';
import { moveTo, raise } from '../../widgets/popup.js';
import type { GridModel } from '../model.js';

const MOST_LISTED = 100;
const FEW_VALUES = 8;
const EDGE = 4;

interface Open {
  field: PlainField;
  found?: ColumnValues;
  search: string;
  /** Ahead of the query, which takes a pass over the rows to follow. */
  ticked: string[];
}

/** The menu of a column's heading: its order, its place, its figures, and its values as a filter. */
export class ColumnMenu {
  private open?: Open;

  constructor(
    private readonly element: LitElement,
    private readonly flow: Flow,
    private readonly grid: GridModel,
    /** Opens the bulk changes for a field. */
    private readonly change: (field: PlainField) => void,
  ) {}

  get key(): string | undefined {
    return this.open?.field.key;
  }

  toggle(field: PlainField): void {
    const { review } = this.flow.state;
    if (this.key === field.key || !review) return this.close(true);
    const { values = {} } = review.query;
    const open: Open = (this.open = {
      field,
      search: '',
      ticked: Object.hasOwn(values, field.key) ? values[field.key] : [],
    });
    this.element.requestUpdate();
    void this.element.updateComplete.then(() => this.box?.querySelector('button')?.focus());
    if (!review.checked) return;
    this.flow.review.valuesOf(field.key).then((found) => {
      open.found = found;
      this.element.requestUpdate();
    }, ignore);
  }

  close(withFocus = false): void {
    if (!this.open) return;
    this.open = undefined;
    this.element.requestUpdate();
    if (withFocus) this.grid.focus();
  }

  /** Puts it under its heading, above whatever would clip it. */
  place(): void {
    const { box } = this;
    const heading = this.element.renderRoot
      .querySelector('.opener[aria-expanded="true"]')
      ?.parentElement?.getBoundingClientRect();
    if (!box) return;
    if (!heading) return this.close();
    raise(box);
    const start = this.grid.isRightToLeft ? heading.right - box.offsetWidth : heading.left;
    moveTo(
      box,
      Math.max(EDGE, Math.min(start, innerWidth - box.offsetWidth - EDGE)),
      Math.max(EDGE, Math.min(heading.bottom + 2, innerHeight - box.offsetHeight - EDGE)),
    );
  }

  render(review: ReviewState): unknown {
    const { open, grid } = this;
    if (!open) return nothing;
    const { field } = open;
    const { pinned, hidden } = grid.arrangement;
    const { sort } = review.query;
    const item = (name: IconName, label: string, act: () => unknown, isOn?: boolean): TemplateResult =>
      html`<button class="quiet" aria-pressed=${isOn ?? nothing} @click=${() => (this.close(true), act())}>
        ${icon(name)}${label}
      </button>`;
    const sorting = (name: 'ascending' | 'descending'): TemplateResult => {
      const isDescending = name === 'descending';
      const isOn = sort?.field === field.key && sort.isDescending === isDescending;
      const { kind } = typeOf(field);
      const label = t(`column.${name}.${kind === 'number' || kind === 'moment' ? kind : 'text'}`);
      return item(
        name,
        label,
        () => this.list({ sort: isOn ? undefined : { field: field.key, isDescending } }),
        isOn,
      );
    };
    const pin = (): void => grid.rearrange(() => pinned.delete(field.key) || pinned.add(field.key));
    const left = ({ relatedTarget }: FocusEvent): void => {
      if (document.hasFocus() && !this.box?.contains(relatedTarget as Node)) this.close();
    };
    const escape = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      this.close(true);
    };
    return html`<div
      class="column-menu"
      popover="manual"
      role="dialog"
      tabindex="-1"
      aria-label=${t('column.menu', { field: field.label })}
      @focusout=${left}
      @keydown=${escape}
    >
      ${review.checked ? [sorting('ascending'), sorting('descending')] : nothing}
      ${item('pin', t(pinned.has(field.key) ? 'column.unpin' : 'column.pin'), pin)}
      ${grid.fields.length > 1 ? item('hide', t('column.hide'), () => grid.rearrange(() => hidden.add(field.key))) : nothing}
      ${grid.isReadOnly || field.readOnly ? nothing : item('swap', t('change.title'), () => this.change(field))}
      <div class="contents">
        ${open.found ? this.contents(open, open.found) : html`<p class="muted">${t(review.checked ? 'progress.working' : 'column.notYet')}</p>`}
      </div>
    </div>`;
  }

  private get box(): HTMLElement | null {
    return this.element.renderRoot.querySelector('.column-menu');
  }

  private contents(open: Open, { values, hasMore, valid, errors, empty, sum }: ColumnValues): TemplateResult {
    const choices = values.map((value) => ({ value, text: value.shown }));
    const found = search(choices, open.search);
    const figures = [
      ['filter.valid', valid],
      ['filter.errors', errors],
      ['cause.required', empty],
    ] as const;
    const searched = (event: Event): void => {
      open.search = valueOf(event);
      this.element.requestUpdate();
    };
    const line = ({ text, shown, count }: ValueCount): TemplateResult =>
      html`<label class="tick">
        <input
          type="checkbox"
          .checked=${live(open.ticked.includes(text))}
          @change=${() => this.tick(open, text)}
        />
        <span class="text">${shown || html`<i>${t('fix.empty')}</i>`}</span>
        <span class="count">${t('count.number', { count })}</span>
      </label>`;
    return html`<dl>
        ${figures.map(
          ([key, count]) =>
            html`<div>
              <dt>${t(key)}</dt>
              <dd>${t('count.number', { count })}</dd>
            </div>`,
        )}
        ${
          sum === undefined
            ? nothing
            : html`<div class="sum">
                <dt>${t('column.sum')}</dt>
                <dd dir="ltr">${sum}</dd>
              </div>`
        }
      </dl>
      <b id="column-values">${t('column.values')}</b>
      ${values.length > FEW_VALUES ? html`<input type="search" aria-label=${t('column.search')} placeholder=${t('column.search')} @input=${searched} />` : nothing}
      <div class="values" role="group" aria-labelledby="column-values">
        ${found.slice(0, MOST_LISTED).map(({ value }) => line(value))}
      </div>
      ${hasMore || found.length > MOST_LISTED ? html`<small>${t('column.more')}</small>` : nothing}`;
  }

  private tick(open: Open, text: string): void {
    open.ticked = open.ticked.includes(text)
      ? open.ticked.filter((each) => each !== text)
      : [...open.ticked, text];
    this.list({ values: withValues(this.flow.state.review?.query, open.field.key, open.ticked) });
  }

  private list(change: Partial<GridQuery>): void {
    const { review } = this.flow.state;
    if (review) this.flow.review.list({ ...review.query, ...change }).catch(ignore);
  }
}

/** A query's filters by value, with one field's changed. No texts means no filter. */
export function withValues(query: GridQuery | undefined, key: string, texts: string[]): GridQuery['values'] {
  return Object.fromEntries(
    Object.entries({ ...query?.values, [key]: texts }).filter(([, each]) => each.length > 0),
  );
}
