import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Advice } from '../../../engine/review/fixes/advice.js';
import type { IssueGroup } from '../../../engine/review/problems.js';
import type { ValueCount } from '../../../engine/review/values.js';
import { isEditable, takesNew } from '../../../engine/schema/access.js';
import type { PlainField } from '../../../engine/schema/types.js';
import { ignore } from '../../../flow/abortable.js';
import type { Flow } from '../../../flow/flow.js';
import type { MessageKey } from '../../../i18n/message.js';
import { t } from '../../../i18n/translate.js';
import { withValues } from '../../grid/columns/menu.js';
import type { Grid } from '../../grid/grid.js';
import { iconButton, valueOf } from '../../widgets/controls.js';
import { icon } from '../../widgets/icons.js';
import { optionChoices } from '../../widgets/option-choices.js';
import { searchOf } from '../../widgets/option-search.js';
import { Picker } from '../../widgets/picker.js';
import { onEnter } from './fix-inputs.js';

const FIRST_LISTED = 8;

/** The different values of the open problem, each with its count and a box for what it should be. */
export class ProblemValues {
  private readonly picker: Picker;
  /** What has been typed and not yet applied, by the value that it is for. */
  private readonly typed = new Map<string, string>();
  private listsAll = false;

  constructor(
    private readonly element: LitElement,
    private readonly flow: Flow,
    private readonly grid: Grid,
    private readonly fixed: (count: number, key?: MessageKey) => Promise<void>,
  ) {
    this.picker = new Picker(element);
  }

  reset(): void {
    this.typed.clear();
    this.listsAll = false;
  }

  render(group: IssueGroup, field: PlainField, { values, hasMore }: Advice, withBoxes: boolean): unknown {
    if (values.length === 0) return nothing;
    const { query } = this.flow.state.review ?? {};
    const listed = this.listsAll ? values : values.slice(0, FIRST_LISTED);
    const mayAdd = !this.grid.isReadOnly && isEditable(field) && takesNew(field) && group.code === 'options';
    const add = (from?: string): unknown =>
      this.flow.review
        .addOptions({ problem: group.id, field: field.key, from }, this.grid.scope)
        .then((count) => this.fixed(count, 'values.added'))
        .catch(ignore);
    const line = (value: ValueCount): TemplateResult => {
      const isOnly = JSON.stringify(query?.values?.[field.key]) === JSON.stringify([value.text]);
      const narrow = (): unknown =>
        query &&
        this.flow.review
          .list({ ...query, values: withValues(query, field.key, isOnly ? [] : [value.text]) })
          .catch(ignore);
      return html`<li>
        <button class="quiet" aria-pressed=${isOnly} title=${value.shown} @click=${narrow}>
          <span class="text">${value.shown || t('fix.empty')}</span>
          <span class="count">${t('count.number', { count: value.count })}</span>
        </button>
        ${withBoxes ? this.box(group, field, value) : nothing}
        ${mayAdd ? html`<button class="quiet add-new" aria-label=${t('values.addNamed', { text: value.shown })} @click=${() => add(value.text)}>${icon('plus')}${t('values.add')}</button>` : nothing}
      </li>`;
    };
    const showAll = (): void => {
      this.listsAll = true;
      this.element.requestUpdate();
    };
    return html`<div class="by-value">
      <small id="by-value">${t(withBoxes ? 'fix.byValue' : 'fix.values')}</small>
      <ul aria-labelledby="by-value">
        ${repeat(listed, ({ text }) => text, line)}
      </ul>
      ${listed.length < values.length ? html`<button class="quiet" @click=${showAll}>${t('fix.moreValues')}</button>` : hasMore ? html`<small>${t('column.more')}</small>` : nothing}
      ${mayAdd && values.length > 1 ? html`<button @click=${() => add()}>${t('values.addAll')}</button>` : nothing}
    </div>`;
  }

  private box(
    group: IssueGroup,
    field: PlainField,
    { text: from, shown, input = shown }: ValueCount,
  ): TemplateResult {
    const label = t('fix.changeValue', { text: shown });
    const fix = async (to: string | undefined): Promise<void> => {
      if (to === undefined) return;
      this.typed.delete(from);
      await this.fixed(
        await this.flow.review.fixValue({ problem: group.id, field: field.key, from, to }, this.grid.scope),
      );
    };
    const options = optionChoices(field);
    const search = searchOf(this.flow, field);
    if ((options.length > 0 || search) && field.type !== 'multiselect') {
      return this.picker.render({
        id: from,
        label,
        value: undefined,
        text: '',
        placeholder: t('fix.changeTo'),
        choices: () => (field.required ? options : [...options, { value: '', text: t('fix.way.clear') }]),
        search,
        near: from,
        pick: (to) => void fix(to).catch(ignore),
      });
    }
    const text = this.typed.get(from);
    const type = (next?: string): void => {
      if (next === undefined) this.typed.delete(from);
      else this.typed.set(from, next);
      this.element.requestUpdate();
    };
    const isChanged = text !== undefined && text !== input;
    const apply = (): unknown =>
      isChanged &&
      this.grid.typing
        .exact(field, [text])
        .then((exact) => fix(exact?.[0]))
        .catch(ignore);
    // It starts from the value, since most need only a letter or two.
    const focused = ({ target }: Event): void => {
      if (text !== undefined) return;
      Object.assign(target as HTMLInputElement, { value: input }).select();
      type(input);
    };
    return html`<div class="new-value" @keydown=${onEnter(apply)}>
      <input
        autocomplete="off"
        aria-label=${label}
        placeholder=${text === undefined ? t('fix.changeTo') : nothing}
        .value=${live(text ?? '')}
        @focus=${focused}
        @blur=${() => isChanged || type()}
        @input=${(event: Event) => type(valueOf(event))}
      />
      ${isChanged ? iconButton('check', t('fix.applyValue'), apply) : nothing}
    </div>`;
  }
}
