import { html, nothing, type TemplateResult } from 'lit';
import { isEditable } from '../../../engine/schema/access.js';
import type { PlainField } from '../../../engine/schema/types.js';
import { ignore } from '../../../flow/abortable.js';
import type { Flow } from '../../../flow/flow.js';
import type { ReviewState } from '../../../flow/state/state.js';
import type { Message } from '../../../i18n/message.js';
import { t } from '../../../i18n/translate.js';
import type { Grid } from '../../grid/grid.js';
import type { Shell } from '../../shell.js';
import { FIRST_CLICK_ONLY, iconButton, select, type Choices } from '../../widgets/controls.js';
import { icon } from '../../widgets/icons.js';
import { FixForm } from './fix-form.js';
import { blankFix, isText, onEnter, wayButtons, type Way } from './fix-inputs.js';
import { Problems } from './problems.js';

/** Beside the grid: the problems, or a change to a whole column. */
export class Panel {
  isFolded = false;
  /** The field that is being changed. */
  private changing?: PlainField;
  private readonly form: FixForm;
  readonly problems: Problems;
  private plan?: object;

  constructor(
    private readonly shell: Shell,
    private readonly flow: Flow,
    private readonly grid: Grid,
  ) {
    this.form = new FixForm(shell.element, flow, grid);
    this.problems = new Problems(shell.element, flow, grid, this.form);
  }

  get isChanging(): boolean {
    return this.changing !== undefined;
  }

  async showChange(field: PlainField, way: Way = isText(field) ? 'reshape' : 'set'): Promise<void> {
    if (this.grid.isReadOnly) return;
    this.changing = field;
    const fix = blankFix(way, field.key);
    this.form.choose(
      way,
      fix.action === 'replace' ? { ...fix, find: this.flow.state.review?.query.search ?? '' } : fix,
    );
    await this.focus('.panel input');
  }

  closeChange(): void {
    this.changing = undefined;
    this.form.choose(undefined);
    this.grid.focus();
  }

  async fold(isFolded: boolean): Promise<void> {
    this.isFolded = isFolded;
    this.shell.element.requestUpdate();
    await this.focus(isFolded ? '.unfold' : '.panel .group');
  }

  update(review: ReviewState): void {
    if (review.plan !== this.plan) {
      this.plan = review.plan;
      this.changing = undefined;
      this.form.choose(undefined);
    }
    if (!this.changing) this.problems.update(review);
    this.form.update();
  }

  render(review: ReviewState, showsProblems: boolean): unknown {
    if (this.changing) return this.change(this.changing, review);
    if (!showsProblems || this.isFolded) return nothing;
    const { commands, isReadOnly } = this.grid;
    const { errors } = review.counts;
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
        ${iconButton('close', t('problems.hide'), () => this.fold(true))}
      </div>
      <div class="body">
        ${this.problems.render(review)}
        ${review.query.problem === undefined ? this.describing(review) : nothing}
      </div>
      ${
        review.checked && errors > 0 && !isReadOnly
          ? html`<button class="quiet danger" @click=${() => this.askToDelete(errors)}>
              ${icon('trash')}${t('problems.deleteAll', { count: errors })}
            </button>`
          : nothing
      }
    </section>`;
  }

  private askToDelete(count: number): void {
    const { review } = this.flow;
    const deleteAll = async (): Promise<void> => {
      const preview = await review.preview({ action: 'delete', problem: 'errors' });
      await review.apply(preview.operation ? [preview.operation] : []);
      await this.problems.goOn([{ key: 'fix.deleted', params: { count: preview.count } }]);
    };
    this.shell.store.speak(() =>
      this.shell.confirm.ask({
        message: t('problems.deleteQuestion', { count }),
        action: t('fix.deleteRows', { count }),
        isDestructive: true,
        proceed: () => void deleteAll().catch(ignore),
      }),
    );
  }

  private change(field: PlainField, review: ReviewState): TemplateResult {
    const { form, grid } = this;
    const { fix, way } = form;
    const title = t(way === 'replace' ? 'replace.title' : 'change.title');
    const ways: Way[] = ['replace', 'set', ...(isText(field) ? (['reshape'] as const) : []), 'fill'];
    const fields = grid.arrangement.all.filter(
      (each) => isEditable(each) && (way !== 'reshape' || isText(each)),
    );
    const places: Choices<PlainField | undefined> = [
      ...(way === 'replace' ? [[undefined, t('replace.everyField')] as const] : []),
      ...fields.map((each) => [each, each.label] as const),
    ];
    const move = (to: PlainField | undefined): void => {
      this.changing = to ?? field;
      if (fix?.action === 'replace') form.set({ ...fix, field: to?.key });
      else if (to && way)
        form.set(way === 'reshape' ? Object.assign({}, fix, { field: to.key }) : blankFix(way, to.key));
    };
    const place = select(
      t('replace.in'),
      places,
      fix?.action === 'replace' && !fix.field ? undefined : field,
      move,
    );
    const escape = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || event.defaultPrevented) return;
      event.preventDefault();
      this.closeChange();
    };
    return html`<section
      class="panel"
      part="problems"
      aria-label=${title}
      @keydown=${escape}
      @click=${FIRST_CLICK_ONLY}
    >
      <div class="heading">
        <h3>${title}</h3>
        ${iconButton('close', t('action.close'), () => this.closeChange())}
      </div>
      <div class="body">
        <div class="mending">
          ${wayButtons(ways, way, (chosen) => form.choose(chosen, blankFix(chosen, field.key)))}
          ${fix ? form.render((message) => this.changed(message), place) : nothing}
          ${review.checked ? nothing : html`<p class="muted">${t('grid.notYet')}</p>`}
        </div>
        ${this.describing(review)}
      </div>
    </section>`;
  }

  /** The focus goes to the rows, where Ctrl+Z takes the change back. */
  private changed(message: Message[]): void {
    const { form, changing } = this;
    // A prefix would otherwise be offered a second time.
    if (changing && form.way === 'reshape') form.set(blankFix(form.way, changing.key));
    this.grid.tell(...message);
    this.grid.focus();
  }

  private describing({ checked }: ReviewState): unknown {
    if (!this.flow.setup.options.hooks?.describeFix || !checked || this.grid.isReadOnly) return nothing;
    const ask = (): void => {
      const words = this.shell.element.renderRoot
        .querySelector<HTMLInputElement>('.describing input')
        ?.value.trim();
      if (words) this.form.describe(words);
    };
    return html`<div class="mending describing">
      <label class="control" @keydown=${onEnter(ask)}>
        <span>${t('describe.label')}</span>
        <input autocomplete="off" maxlength="2000" placeholder=${t('describe.example')} />
      </label>
      <small>${t('describe.privacy')}</small>
      <button @click=${ask}>${t('describe.ask')}</button>
      ${this.form.fix ? nothing : this.form.render((message) => this.changed(message))}
    </div>`;
  }

  private async focus(selector: string): Promise<void> {
    const { element } = this.shell;
    await element.updateComplete;
    element.renderRoot.querySelector<HTMLElement>(selector)?.focus();
  }
}
