import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Advice } from '../../../engine/review/fixes/advice.js';
import type { IssueGroup } from '../../../engine/review/problems.js';
import { takesNew } from '../../../engine/schema/access.js';
import { typeOf } from '../../../engine/schema/field-types.js';
import type { PlainField } from '../../../engine/schema/types.js';
import { ignore } from '../../../flow/abortable.js';
import { messageOf } from '../../../flow/delivery/rows.js';
import type { Flow } from '../../../flow/flow.js';
import type { ReviewState } from '../../../flow/state/state.js';
import type { Message } from '../../../i18n/message.js';
import { hasMessage, t } from '../../../i18n/translate.js';
import type { Grid } from '../../grid/grid.js';
import { icon } from '../../widgets/icons.js';
import type { FixForm } from './fix-form.js';
import { blankFix, isText, wayButtons, wayOf, type Way } from './fix-inputs.js';
import { ProblemValues } from './problem-values.js';

const NO_ADVICE: Advice = { values: [], hasMore: false };

/** The problems by field and cause. The open one leads with the fix that suits it best. */
export class Problems {
  private readonly values: ProblemValues;
  /** For the open problem, with what it was made on. */
  private advice?: Advice & { id: string; basis: unknown[] };

  constructor(
    private readonly element: LitElement,
    private readonly flow: Flow,
    private readonly grid: Grid,
    private readonly form: FixForm,
  ) {
    this.values = new ProblemValues(element, flow, grid, (count, key = 'fix.changed') =>
      this.goOn([{ key, params: { count } }], true),
    );
  }

  /** Keeps the values and their counts true while the rows change under them. */
  update({ query, groups }: ReviewState): void {
    const { advice, basis } = this;
    const group = groups.find(({ id }) => id === query.problem);
    if (this.form.fix && this.form.fix.problem !== query.problem) this.form.choose(undefined);
    if (!advice || advice.id !== group?.id) return void (this.advice = undefined);
    if (basis.every((part, at) => part === advice.basis[at])) return;
    advice.basis = basis;
    this.flow.review.advise(group, this.grid.scope).then(({ values, hasMore }) => {
      Object.assign(advice, { values, hasMore });
      this.element.requestUpdate();
    }, ignore);
  }

  render(review: ReviewState): TemplateResult {
    return html`<ul class="groups">
      ${repeat(
        review.groups,
        ({ id }) => id,
        (group) => this.group(group, review),
      )}
    </ul>`;
  }

  /** After a fix: stays with the problem if some of it is left, and else opens the next error. */
  async goOn(message: Message[], isByValue = false): Promise<void> {
    const { groups = [], query } = this.flow.state.review ?? {};
    const same = groups.find(({ id }) => id === query?.problem);
    if (query?.problem !== undefined) await this.open(same ?? groups.find(({ level }) => level === 'error'));
    this.grid.tell(...message);
    await this.element.updateComplete;
    // A picker or a box would raise a touch screen's keys.
    const wantsBox = isByValue && same && !matchMedia('(pointer: coarse)').matches;
    const find = (selector: string): HTMLElement | null => this.element.renderRoot.querySelector(selector);
    const next = (wantsBox && find('.open input')) || find('.open > .group');
    if (next) next.focus({ preventScroll: !wantsBox });
    else this.grid.focus();
  }

  openFirstError(): void {
    const group = this.flow.state.review?.groups.find(({ level }) => level === 'error');
    if (group) this.open(group).catch(ignore);
  }

  private get basis(): unknown[] {
    const { edits, review } = this.flow.state;
    return [edits?.steps, review?.query.search, this.grid.scope];
  }

  private fieldsOf(group: IssueGroup): PlainField[] {
    return this.grid.arrangement.all.filter(({ key }) => group.fields.includes(key));
  }

  private group(group: IssueGroup, { query, checked }: ReviewState): TemplateResult {
    const fields = this.fieldsOf(group);
    const isOpen = query.problem === group.id;
    const toggle = ({ detail }: MouseEvent): void => {
      this.open(isOpen ? undefined : group).catch(ignore);
      // After a click, typing goes to the first cell with the problem. By key, Tab goes on to the fixes.
      if (detail > 0) this.grid.focus();
    };
    return html`<li class=${isOpen ? 'open' : ''}>
      <button class="group ${group.level}" aria-expanded=${isOpen} @click=${toggle}>
        ${icon(group.level)}
        <span><b>${placeOf(fields)}</b> ${causeOf(group, fields)}</span>
        <span class="count">${t('count.number', { count: group.count })}</span>
      </button>
      ${isOpen && !checked && !this.grid.isReadOnly ? html`<p class="muted">${t('grid.notYet')}</p>` : nothing}
      ${isOpen && this.advice?.id === group.id ? this.fixes(group, fields[0], this.advice) : nothing}
    </li>`;
  }

  private fixes(group: IssueGroup, field: PlainField | undefined, advice: Advice): TemplateResult {
    const { form } = this;
    const { isReadOnly } = this.grid;
    const { recommended } = advice;
    const choose = (way: Way): void =>
      form.choose(
        way,
        recommended && wayOf(recommended) === way ? recommended : blankFix(way, group.fields[0], group.id),
      );
    const withBoxes =
      !isReadOnly &&
      !field?.readOnly &&
      group.code !== 'unique' &&
      !(advice.values.length === 1 && form.way === 'set');
    return html`<div class="mending">
      ${isReadOnly ? nothing : wayButtons(waysFor(group, field, advice), form.way, choose)}
      ${form.fix && form.fix === recommended ? html`<small class="recommended">${t('fix.recommended')}</small>` : nothing}
      ${field?.readOnly ? html`<small>${t('grid.readOnly', { field: field.label })}</small>` : nothing}
      ${form.render((message) => this.goOn(message))}
      ${field ? this.values.render(group, field, advice, withBoxes) : nothing}
    </div>`;
  }

  private async open(group: IssueGroup | undefined): Promise<void> {
    const { flow, form } = this;
    const { query } = flow.state.review ?? {};
    if (group?.id !== query?.problem) this.values.reset();
    this.advice = undefined;
    form.choose(undefined);
    await flow.review.list({ filter: 'all', problem: group?.id, sort: query?.sort });
    if (!group || !flow.state.review?.checked) return;
    const { basis } = this;
    const advice = await flow.review.advise(group, this.grid.scope).catch(() => NO_ADVICE);
    if (flow.state.review?.query.problem !== group.id) return;
    this.advice = { ...advice, id: group.id, basis };
    const { recommended, values } = advice;
    const [first] = waysFor(group, this.fieldsOf(group)[0], advice);
    // Several different values seldom want the same new one.
    const leadsByValue =
      !recommended &&
      first === 'set' &&
      (values.length > 1 || (group.code === 'options' && this.fieldsOf(group).some(takesNew)));
    if (this.grid.isReadOnly || leadsByValue) form.choose(undefined);
    else form.choose(first, recommended ?? blankFix(first, group.fields[0], group.id));
    await form.settled();
    this.element.renderRoot.querySelector('.groups > .open')?.scrollIntoView({ block: 'nearest' });
    this.element.renderRoot.querySelector('.open > .group')?.scrollIntoView({ block: 'nearest' });
  }
}

/** The recommended one first. */
function waysFor(group: IssueGroup, field: PlainField | undefined, { recommended }: Advice): Way[] {
  const { code, origin, fields } = group;
  const mayClear =
    fields.length === 1 && field && !field.readOnly && (!field.required || field.default !== undefined);
  const isEmpty = code === 'required' || code === 'requireOne';
  const isCell = field !== undefined && !field.readOnly && code !== 'unique';
  const ways: (Way | false | undefined)[] = [
    recommended && wayOf(recommended),
    code === 'unique' && 'keep-first',
    code === 'unique' && 'keep-last',
    isCell && 'set',
    isCell && isEmpty && 'fill',
    isCell && !isEmpty && 'replace',
    isCell && !isEmpty && isText(field) && 'reshape',
    mayClear && !isEmpty && 'clear',
    'delete',
    // Only damage in the file and a rejection can be accepted; what the host's checks object to cannot.
    (origin === 'record' || code === 'rejected') && 'accept',
  ];
  return [...new Set(ways.filter((way) => typeof way === 'string'))];
}

export function placeOf(fields: PlainField[]): string {
  return fields.map(({ label }) => label).join(' + ') || t('problems.wholeRow');
}

/** A few words for a built-in cause; the host's own message for one of its own. */
export function causeOf(group: IssueGroup, [field]: PlainField[]): string {
  const { code } = group;
  const isTime = (code === 'min' || code === 'max') && field && typeOf(field).kind === 'moment';
  const key = code === 'type' ? `cause.type.${field?.type}` : `cause.${code}${isTime ? '.date' : ''}`;
  if (group.origin !== 'host' && hasMessage(key)) return t(key);
  return messageOf({ ...group, field: field?.key ?? null }, field ? [field] : []);
}
