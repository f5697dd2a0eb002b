import { html, nothing, type TemplateResult } from 'lit';
import { countRows } from '../../engine/recipe/row-set.js';
import type { RowProblem } from '../../engine/review/review.js';
import type { Filter } from '../../engine/review/verdicts.js';
import { ignore } from '../../flow/flow.js';
import { messageOf } from '../../flow/rows.js';
import { reached, type FlowState, type ReviewState } from '../../flow/state.js';
import { say, t } from '../../i18n/translate.js';
import { originalNote } from '../grid/cells.js';
import { Grid } from '../grid/grid.js';
import { StepView } from '../view.js';
import { callout } from '../widgets/callout.js';
import { icon } from '../widgets/icons.js';

export class ReviewStep extends StepView {
  private readonly grid = new Grid(this.host, this.flow);

  private get mode(): string {
    return this.flow.setup.options.invalidRows ?? 'block';
  }

  action({ review, send }: FlowState): string {
    const { open, errors } = reached(review).counts;
    const count = open - (this.mode === 'exclude' ? errors : 0) + (send?.unanswered ?? 0);
    return t('action.import', { count });
  }

  override hint({ review }: FlowState): string {
    const { errors, warnings } = reached(review).counts;
    if (errors === 0) return warnings > 0 ? t('review.warnings', { count: warnings }) : t('review.clean');
    if (this.mode === 'block') return t('review.blocked', { count: errors });
    return t(this.mode === 'exclude' ? 'review.excluded' : 'review.included', { count: errors });
  }

  override commit(): void {
    this.grid.commit();
  }

  override ready(): Promise<void> {
    return this.grid.ready();
  }

  render(state: FlowState): TemplateResult {
    const review = reached(state.review);
    this.grid.follow(review);
    const empty = t(review.counts.open > 0 ? 'review.noErrors' : 'review.noRows');
    return html`${this.toolbar(state, review)} ${this.banners(state, review)}
      <div class="grid">
        ${this.grid.render()}${review.listed === 0 ? html`<p class="empty">${empty}</p>` : nothing}
      </div>
      <div class="cell-notes" id="cell-notes">${review.listed > 0 ? this.cellNotes() : nothing}</div>`;
  }

  private toolbar({ edits, send }: FlowState, { counts, filter, listed }: ReviewState): TemplateResult {
    const { reviewing } = this.flow;
    const tab = (name: Filter, count: number): TemplateResult =>
      html`<button aria-pressed=${filter === name} @click=${() => reviewing.setFilter(name).catch(ignore)}>
        ${t(`filter.${name}`)}
        <span class="count ${name === 'errors' && count > 0 ? 'error' : ''}"
          >${t('count.number', { count })}</span
        >
      </button>`;
    const { start, end } = this.grid.selection.rows;
    const canUndo = reached(edits).operations.length > (send?.operations ?? 0);
    return html`<div class="toolbar">
      <h2 tabindex="-1">${t('review.title')}</h2>
      <div class="filters" role="group" aria-label=${t('filter.label')}>
        ${tab('all', counts.open)}${tab('errors', counts.errors)}
      </div>
      <span class="gap"></span>
      <button class="quiet" aria-disabled=${!canUndo} @click=${() => reviewing.undo().catch(ignore)}>
        ${icon('undo')}${t('review.undo')}
      </button>
      <button class="quiet" ?disabled=${listed === 0} @click=${() => this.grid.deleteSelectedRows()}>
        ${icon('trash')}${t('review.delete', { count: end - start })}
      </button>
    </div>`;
  }

  private banners({ send }: FlowState, { footerRows, notices }: ReviewState): TemplateResult {
    const count = countRows(footerRows);
    const leaveOut = (): unknown =>
      this.flow.reviewing.apply({ type: 'delete', rows: footerRows }).catch(ignore);
    const footer = t('review.footer', { count, row: String(footerRows.flat()[0]) });
    const startOver = html`<button @click=${() => this.flow.reset()}>${t('action.startOver')}</button>`;
    return html`${send ? callout('info', t('review.partlySent', { count: send.accepted + send.unanswered }), startOver) : nothing}
    ${count > 0 ? callout('warning', footer, html`<button @click=${leaveOut}>${t('review.leaveOut', { count })}</button>`) : nothing}
    ${
      notices.length > 0
        ? html`<details class="notices">
            <summary>
              ${t('review.notices', { count: notices.length })}
              <span class="muted">${say(notices[0].message)}</span>
            </summary>
            <ul>
              ${notices.map(({ message }) => html`<li>${say(message)}</li>`)}
            </ul>
          </details>`
        : nothing
    }`;
  }

  /** What there is to say about the active cell; failing that, about the rest of its row. */
  private cellNotes(): unknown {
    const { activeRow: row, fields, selection } = this.grid;
    if (!row) return nothing;
    const { column } = selection.active;
    const here = row.problems.filter(({ field }) => field === null || field === fields[column].key);
    const { original } = row.cells[column];
    const keep = (): unknown => this.flow.reviewing.apply({ type: 'keep', rows: [row.row] }).catch(ignore);
    const note = (problem: RowProblem): TemplateResult => {
      const label = fields.find(({ key }) => key === problem.field)?.label;
      return html`<p>
        <span class=${problem.level}>${icon(problem.level)}</span>
        <span>${label ? html`<b>${label}</b> ` : nothing}${messageOf(problem, fields)}</span>
        ${label ? nothing : html`<button @click=${keep}>${t('review.keepRow')}</button>`}
      </p>`;
    };
    if (row.problems.length === 0 && original === undefined)
      return html`<p class="muted">${t('review.howToEdit')}</p>`;
    return html`${(here.length > 0 ? here : row.problems).map(note)}
    ${original === undefined ? nothing : html`<p class="muted">${originalNote(original)}</p>`}`;
  }
}
