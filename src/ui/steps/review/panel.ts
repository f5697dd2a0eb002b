import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Fix } from '../../../engine/review/fix.js';
import type { IssueGroup } from '../../../engine/review/problems.js';
import type { PlainField } from '../../../engine/schema/types.js';
import { ignore } from '../../../flow/abortable.js';
import { messageOf } from '../../../flow/delivery/rows.js';
import type { Flow } from '../../../flow/flow.js';
import type { ReviewState } from '../../../flow/state/state.js';
import { hasMessage, t } from '../../../i18n/translate.js';
import type { Grid } from '../../grid/grid.js';
import {
  checkbox,
  FIRST_CLICK_ONLY,
  iconButton,
  select,
  valueOf,
  type Choices,
} from '../../widgets/controls.js';
import { icon } from '../../widgets/icons.js';
import { optionChoices } from '../../widgets/option-choices.js';
import { Picker } from '../../widgets/picker.js';
import { FixForm } from './fix-form.js';

type Replace = Extract<Fix, { action: 'replace' }>;
type Way = Fix['action'] | 'clear';

/** Beside the grid: the problems by field and cause, each with what fixes them all; or find and replace. */
export class Panel {
  private mode: 'problems' | 'replace' = 'problems';
  private readonly form: FixForm;
  private readonly picker: Picker;
  private way?: Way;
  /** The group for which a safe suggestion or repair has been found. */
  private suggestible?: string;

  constructor(
    private readonly element: LitElement,
    private readonly flow: Flow,
    private readonly grid: Grid,
  ) {
    this.form = new FixForm(element, flow);
    this.picker = new Picker(element);
  }

  get isReplacing(): boolean {
    return this.mode === 'replace';
  }

  async showReplace(): Promise<void> {
    if (this.grid.isReadOnly) return;
    this.mode = 'replace';
    const field = this.grid.fields[this.grid.selection.active.column].key;
    this.setReplace({
      action: 'replace',
      field,
      find: this.flow.state.review?.query.search ?? '',
      replace: '',
    });
    await this.focus('.panel input');
    this.element.renderRoot.querySelector('.panel')?.scrollIntoView({ block: 'nearest' });
  }

  closeReplace(): void {
    this.mode = 'problems';
    this.form.set(undefined);
    this.grid.editor.focus();
  }

  update(review: ReviewState): void {
    const { fix } = this.form;
    if (!this.isReplacing && fix && fix.problem !== review.query.problem) this.form.set(undefined);
    if (review.checked) this.form.update();
  }

  render(review: ReviewState): unknown {
    if (this.isReplacing) return this.replacing(review);
    const canDescribe = this.flow.setup.options.hooks?.describeFix !== undefined && !this.grid.isReadOnly;
    if (review.groups.length === 0) return nothing;
    const { commands } = this.grid;
    const deleteAll = (): Promise<void> =>
      this.applyNow({ action: 'delete', problem: 'errors' }).catch(ignore);
    return html`<section
      class="panel"
      part="problems"
      aria-label=${t('problems.title')}
      @click=${FIRST_CLICK_ONLY}
    >
      <div class="heading">
        <h3>${t('problems.title')}</h3>
        <span class="gap"></span>
        ${iconButton('up', t('problems.previous'), () => commands.goToIssue(-1))}
        ${iconButton('down', t('problems.next'), () => commands.goToIssue(1))}
      </div>
      <ul class="groups">
        ${repeat(
          review.groups,
          ({ id }) => id,
          (group) => this.group(group, review),
        )}
      </ul>
      ${
        review.checked && review.counts.errors > 0 && !this.grid.isReadOnly
          ? html`<button class="quiet" @click=${deleteAll}>
              ${icon('trash')}${t('problems.deleteAll', { count: review.counts.errors })}
            </button>`
          : nothing
      }
      ${canDescribe && review.checked && !this.form.fix ? this.describing() : nothing}
    </section>`;
  }

  private group(group: IssueGroup, { query, checked }: ReviewState): TemplateResult {
    const fields = this.grid.fields.filter(({ key }) => group.fields.includes(key));
    const chosen = query.problem === group.id;
    return html`<li>
      <button
        class="group ${group.level}"
        aria-expanded=${chosen}
        @click=${() => this.choose(chosen ? undefined : group).catch(ignore)}
      >
        ${icon(group.level)}
        <span
          ><b>${fields.map(({ label }) => label).join(' + ') || t('problems.wholeRow')}</b>
          ${causeOf(group, fields)}</span
        >
        <span class="count">${t('count.number', { count: group.count })}</span>
      </button>
      ${chosen && !this.grid.isReadOnly ? (checked ? this.fixes(group, fields[0]) : html`<p class="muted">${t('grid.notYet')}</p>`) : nothing}
    </li>`;
  }

  private waysFor(group: IssueGroup): Way[] {
    if (group.code === 'unique')
      return [
        'keep-first',
        'keep-last',
        ...(group.fields.length === 1 ? (['clear'] as const) : []),
        'delete',
      ];
    if (group.code === 'rejected')
      return [...(group.fields.length > 0 ? (['set', 'replace', 'clear'] as const) : []), 'delete', 'accept'];
    // Only damage in the file can be accepted; what the host's checks object to cannot.
    if (group.fields.length === 0 && group.origin !== 'record') return ['delete'];
    if (group.fields.length === 0)
      return [...(this.suggestible === group.id ? (['repair'] as const) : []), 'delete', 'accept'];
    if (group.code === 'required') return ['set', 'delete'];
    return [
      ...(this.suggestible === group.id ? (['suggest'] as const) : []),
      'set',
      'replace',
      'clear',
      'delete',
    ];
  }

  private async choose(group: IssueGroup | undefined): Promise<void> {
    const { review } = this.flow;
    this.form.set(undefined);
    await review.list({ filter: 'all', problem: group?.id });
    if (!group || !this.flow.state.review?.checked || this.grid.isReadOnly) return;
    const mayHelp =
      group.level !== 'info' && group.code !== 'rejected' && this.waysFor(group).includes('replace');
    const action = group.origin === 'record' ? 'repair' : mayHelp && 'suggest';
    const suggestion = action ? await review.preview({ action, problem: group.id }) : undefined;
    this.suggestible = suggestion?.operation && group.id;
    this.setWay(group, this.waysFor(group)[0]);
    await this.form.settled();
    const item = this.element.renderRoot.querySelector<HTMLElement>('.groups > li:has(.mending)');
    item?.scrollIntoView({ block: 'nearest' });
  }

  private setWay({ id: problem, fields: [field] }: IssueGroup, way: Way): void {
    this.way = way;
    if (way === 'set' || way === 'clear') this.form.set({ action: 'set', field, text: '', problem });
    else if (way === 'replace') this.form.set({ action: 'replace', field, find: '', replace: '', problem });
    else this.form.set({ action: way, problem });
  }

  private fixes(group: IssueGroup, field: PlainField | undefined): TemplateResult {
    const { fix } = this.form;
    const way = (name: Way): TemplateResult =>
      html`<button
        type="button"
        aria-pressed=${Boolean(fix) && this.way === name}
        @click=${() => this.setWay(group, name)}
      >
        ${t(`fix.way.${name}`)}
      </button>`;
    const unset = this.way === 'set' && fix?.action === 'set' && !fix.text;
    const submit = (event: Event): void => this.submit(event, !unset && Boolean(fix));
    return html`<form class="mending" @submit=${submit}>
      <div class="ways" role="group" aria-label=${t('fix.ways')}>${this.waysFor(group).map(way)}</div>
      ${field && fix?.action === 'set' && this.way === 'set' ? this.valueInput(field, fix.text, (text) => this.form.set({ ...fix, text })) : nothing}
      ${fix?.action === 'replace' ? replaceInputs(fix, (changed) => this.form.set(changed)) : nothing}
      ${unset || !fix ? nothing : this.form.render(this.grid.fields)}
    </form>`;
  }

  private valueInput(field: PlainField, text: string, set: (text: string) => void): TemplateResult {
    const choices = optionChoices(field);
    if (choices.length === 0) return liveInput(t('fix.newValue'), text, set, field.example);
    return this.picker.render({
      id: 'fix',
      label: t('fix.newValue'),
      value: text,
      text: choices.find(({ value }) => value === text)?.text ?? '',
      placeholder: t('values.choose'),
      choices: () => choices,
      pick: set,
    });
  }

  private setReplace(fix: Replace): void {
    const { review } = this.flow.state;
    this.form.set(fix, review && isNarrowed(review));
  }

  private replacing(review: ReviewState): TemplateResult {
    const { fix } = this.form;
    const places: Choices<string | undefined> = [
      [undefined, t('replace.everyField')],
      ...this.grid.fields.map(({ key, label }) => [key, label] as const),
    ];
    const inputs = (fix: Replace): TemplateResult =>
      html`<form class="mending" @submit=${(event: Event) => this.submit(event, true)}>
        ${replaceInputs(fix, (changed) => this.setReplace(changed))}
        ${select(t('replace.in'), places, fix.field, (field) => this.setReplace({ ...fix, field }))}
        ${isNarrowed(review) ? html`<p class="muted">${t('replace.onlyListed', { count: review.listed })}</p>` : nothing}
        ${review.checked ? this.form.render(this.grid.fields) : html`<p class="muted">${t('grid.notYet')}</p>`}
      </form>`;
    const escape = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || event.defaultPrevented) return;
      event.preventDefault();
      this.closeReplace();
    };
    return html`<section class="panel" part="problems" aria-label=${t('replace.title')} @keydown=${escape}>
      <div class="heading">
        <h3>${t('replace.title')}</h3>
        ${iconButton('close', t('action.close'), () => this.closeReplace())}
      </div>
      ${fix?.action === 'replace' ? inputs(fix) : nothing}
      ${this.flow.setup.options.hooks?.describeFix && review.checked ? this.describing() : nothing}
    </section>`;
  }

  private describing(): TemplateResult {
    const ask = (event: Event): void => {
      event.preventDefault();
      const words = (event.target as HTMLFormElement).querySelector('input')?.value.trim();
      if (words) this.form.describe(words);
    };
    return html`<form class="mending" @submit=${ask}>
        <label class="control"
          ><span>${t('describe.label')}</span
          ><input autocomplete="off" maxlength="2000" placeholder=${t('describe.example')}
        /></label>
        <small>${t('describe.privacy')}</small>
        <button>${t('describe.ask')}</button>
      </form>
      ${this.form.fix ? nothing : html`<form class="mending" @submit=${(event: Event) => this.submit(event, true)}>${this.form.render(this.grid.fields)}</form>`}`;
  }

  private submit(event: Event, ready: boolean): void {
    event.preventDefault();
    if (ready && this.flow.state.review?.checked) this.apply().catch(ignore);
  }

  private applyNow(fix: Fix): Promise<void> {
    this.form.set({ ...fix });
    return this.apply();
  }

  /** Makes the fix, and goes on to the next group of errors. */
  private async apply(): Promise<void> {
    const message = await this.form.apply();
    const { review } = this.flow.state;
    if (message === undefined || !review) return;
    const { groups, query } = review;
    if (!this.isReplacing && query.problem !== undefined) {
      await this.choose(
        groups.find(({ id }) => id === query.problem) ?? groups.find(({ level }) => level === 'error'),
      );
    }
    this.grid.tell(...message);
    await this.focus(this.isReplacing ? '.panel input' : '.group[aria-expanded="true"]');
  }

  private async focus(selector: string): Promise<void> {
    await this.element.updateComplete;
    const target = this.element.renderRoot.querySelector<HTMLElement>(selector);
    if (target) target.focus();
    else this.grid.editor.focus();
  }
}

function isNarrowed({ query }: ReviewState): boolean {
  return query.filter !== 'all' || query.problem !== undefined || Boolean(query.search);
}

/** A few words for a built-in cause; the host's own message for one of its own. */
function causeOf(group: IssueGroup, [field]: PlainField[]): string {
  const key = group.code === 'type' ? `cause.type.${field.type}` : `cause.${group.code}`;
  if (group.origin !== 'host' && hasMessage(key)) return t(key);
  return messageOf({ ...group, field: field?.key ?? null }, field ? [field] : []);
}

function liveInput(
  label: string,
  text: string,
  set: (text: string) => void,
  placeholder?: string,
): TemplateResult {
  return html`<label class="control">
    <span>${label}</span>
    <input
      autocomplete="off"
      placeholder=${placeholder ?? nothing}
      .value=${live(text)}
      @input=${(event: Event) => set(valueOf(event))}
    />
  </label>`;
}

function replaceInputs(fix: Replace, set: (fix: Replace) => void): TemplateResult {
  return html`${liveInput(t('replace.find'), fix.find, (find) => set({ ...fix, find }))}
    ${liveInput(t('replace.with'), fix.replace, (replace) => set({ ...fix, replace }))}
    <div class="ways">
      ${checkbox(t('replace.matchCase'), fix.matchCase ?? false, (matchCase) => set({ ...fix, matchCase }))}
      ${checkbox(t('replace.wholeCell'), fix.wholeCell ?? false, (wholeCell) => set({ ...fix, wholeCell }))}
    </div>`;
}
