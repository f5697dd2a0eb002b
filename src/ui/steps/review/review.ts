import { html, nothing, type TemplateResult } from 'lit';
import type { RowIssue } from '../../../engine/check/causes.js';
import type { Filter } from '../../../engine/check/flags.js';
import { countRows } from '../../../engine/recipe/row-set.js';
import type { Query } from '../../../engine/review/view.js';
import { ignore } from '../../../flow/abortable.js';
import type { ImportError } from '../../../flow/api/import-error.js';
import { withoutExtension } from '../../../flow/api/source.js';
import { messageOf } from '../../../flow/delivery/rows.js';
import { tally, type Ledger } from '../../../flow/state/ledger.js';
import { canUndo, type ReviewState, type StateAt } from '../../../flow/state/state.js';
import { say, t } from '../../../i18n/translate.js';
import { originalNote } from '../../grid/cells.js';
import { chordOf } from '../../grid/chords.js';
import { Grid } from '../../grid/grid.js';
import type { View } from '../../view.js';
import { callout } from '../../widgets/callout.js';
import { iconButton, valueOf } from '../../widgets/controls.js';
import { downloadMenu, type Downloadable } from '../../widgets/download-menu.js';
import { icon } from '../../widgets/icons.js';
import { StepView } from '../step-view.js';
import { Panel } from './panel.js';
import { totalsCheck } from './totals.js';

/** The others are offered once they would list something. */
const ALWAYS_OFFERED: Filter[] = ['all', 'valid', 'errors'];
const FILTERS: Filter[] = [...ALWAYS_OFFERED, 'warnings', 'edited', 'excluded'];

type State = StateAt<'review'>;

export class ReviewView extends StepView implements View<State> {
  private readonly grid = new Grid(this.element, this.flow);
  private readonly panel = new Panel(this.element, this.flow, this.grid);

  /** The search box's text while the list is still catching up with it. */
  private typedSearch?: string;

  private get mode(): string {
    return this.flow.setup.options.invalidRows ?? 'block';
  }

  action({ review, ledger }: State): string {
    const { counts, checked } = review;
    if (this.flow.setup.options.delivery === 'download') return t('action.continue');
    if (!checked) return t('step.send');
    const count =
      counts.all - counts.excluded - (this.mode === 'exclude' ? counts.errors : 0) + tally(ledger).unanswered;
    return t('action.import', { count });
  }

  hint({ review, hostChecking }: State): string {
    const { errors, warnings, pending } = review.counts;
    if (pending > 0 && (hostChecking || errors === 0)) return t('review.pending', { count: pending });
    if (errors === 0) return warnings > 0 ? t('review.warnings', { count: warnings }) : t('review.clean');
    if (this.mode === 'block')
      return t(this.grid.isReadOnly ? 'review.blockedReadOnly' : 'review.blocked', { count: errors });
    return t(this.mode === 'exclude' ? 'review.excluded' : 'review.included', { count: errors });
  }

  isBlocked({ review }: State): boolean {
    return this.mode === 'block' && review.counts.errors > 0;
  }

  errorAction({ code }: ImportError): unknown {
    if (code !== 'hook-failed' || !this.flow.state.review?.counts.pending) return undefined;
    return this.retryButton();
  }

  entered(): void {
    // With nothing to read yet, typing comes first.
    if (this.flow.state.preview?.hasRows === false) this.grid.editor.focus();
  }

  commit(): void {
    this.grid.editor.commit();
  }

  ready(): Promise<void> {
    return this.grid.ready();
  }

  refused({ code }: ImportError): void {
    if (code === 'invalid-rows')
      this.flow.review.list({ filter: 'errors' }).then(() => this.grid.editor.focus(), ignore);
  }

  update({ review }: State): void {
    this.grid.update(review);
    this.panel.update(review);
  }

  render(state: State): TemplateResult {
    const { review } = state;
    const { grid } = this;
    const empty = t(
      review.counts.all === 0
        ? 'review.noRows'
        : review.query.filter === 'errors' && !review.query.search
          ? 'review.noErrors'
          : 'review.noMatches',
    );
    return html`<div class="review-layout" @keydown=${(event: KeyboardEvent) => this.shortcut(event)}>
      ${this.toolbar(state, review)} ${this.banners(state, review)} ${totalsCheck(review)}
      <div class="workspace">
        <div class="table">
          <div class="grid">
            ${grid.render()}${review.listed === 0 ? html`<p class="empty">${empty}</p>` : nothing}
          </div>
          <div class="cell-notes">
            <p role="status">${grid.message?.map(say).join(' ')}</p>
            <div id="cell-notes" ?hidden=${Boolean(grid.message)}>
              ${review.listed > 0 ? this.cellNotes() : nothing}
            </div>
          </div>
        </div>
        ${this.panel.render(review)}
      </div>
    </div>`;
  }

  private shortcut(event: KeyboardEvent): void {
    const { commands, editor } = this.grid;
    // Where text is being typed, undoing is that box's own.
    const typing = editor.isOpen || event.target instanceof HTMLInputElement;
    const shortcuts: Record<string, (() => unknown) | false | undefined> = {
      f8: () => commands.goToIssue(1),
      'shift+f8': () => commands.goToIssue(-1),
      'ctrl+f': () => this.element.renderRoot.querySelector<HTMLElement>('.search')?.focus(),
      'ctrl+h': () => this.panel.showReplace(),
      'ctrl+z': !typing && (() => commands.undo()),
      'ctrl+y': !typing && (() => commands.redo()),
      'ctrl+shift+z': !typing && (() => commands.redo()),
    };
    const act = shortcuts[chordOf(event)];
    if (!act) return;
    event.preventDefault();
    act();
  }

  private list(query: Query): void {
    this.flow.review.list(query).catch(ignore);
  }

  private search(query: Query, search: string): void {
    this.typedSearch = search;
    const caughtUp = (): void => {
      if (this.typedSearch === search) this.typedSearch = undefined;
    };
    this.flow.review.list({ ...query, search }).then(caughtUp, caughtUp);
  }

  private toolbar(state: State, review: ReviewState): TemplateResult {
    const { counts, query, checked } = review;
    const { editor } = this.grid;
    const tab = (filter: Filter): TemplateResult =>
      html`<button
        aria-pressed=${query.filter === filter && query.problem === undefined}
        @click=${() => this.list({ filter, search: query.search })}
      >
        ${t(`filter.${filter}`)}
        <span class="count ${filter === 'errors' && counts.errors > 0 ? 'error' : ''}"
          >${t('count.number', { count: counts[filter] })}</span
        >
      </button>`;
    const offered = FILTERS.filter(
      (filter) => ALWAYS_OFFERED.includes(filter) || counts[filter] > 0 || query.filter === filter,
    );
    return html`<div class="toolbar">
      <h2 class="unseen" tabindex="-1">${t('review.title')}</h2>
      <div class="filters" role="group" aria-label=${t('filter.label')}>
        ${offered.map(tab)}${query.problem === undefined ? nothing : html`<button aria-pressed="true" @click=${() => this.list({ filter: 'all' })}>${t('problems.title')} <span class="count">${t('count.number', { count: review.listed })}</span>${icon('close')}</button>`}
      </div>
      <input
        class="search"
        type="search"
        aria-label=${t('review.search')}
        placeholder=${t('review.search')}
        .value=${this.typedSearch ?? query.search ?? ''}
        ?disabled=${!checked}
        @input=${(event: Event) => this.search(query, valueOf(event))}
        @keydown=${(event: KeyboardEvent) => event.key === 'Enter' && (event.preventDefault(), editor.focus())}
      />
      <span class="gap"></span>
      <div class="tools">
        ${this.grid.isReadOnly ? nothing : this.editingTools(state, review)}
        ${checked ? downloadMenu(t('download.title'), this.downloads(state, counts.errors)) : nothing}
      </div>
    </div>`;
  }

  private editingTools(state: State, { listed, checked }: ReviewState): TemplateResult {
    const { commands, selection } = this.grid;
    const { start, end } = selection.rows;
    const toggleReplace = (): unknown =>
      this.panel.isReplacing ? this.panel.closeReplace() : this.panel.showReplace();
    return html`${iconButton('undo', t('review.undo'), () => commands.undo(), !canUndo(state))}
      ${iconButton('redo', t('review.redo'), () => commands.redo(), !state.edits.undone.length)}
      <button class="quiet" aria-expanded=${this.panel.isReplacing} @click=${toggleReplace}>
        ${icon('swap')}<span>${t('review.replace')}</span>
      </button>
      <button class="quiet" ?disabled=${!checked} @click=${() => commands.addRow()}>
        ${icon('plus')}<span>${t('review.add')}</span>
      </button>
      <button class="quiet" aria-disabled=${listed === 0} @click=${() => commands.deleteRows()}>
        ${icon('trash')}<span>${t('review.delete', { count: end - start })}</span>
      </button>`;
  }

  private downloads({ file }: State, errors: number): Downloadable[] {
    const scopes = errors > 0 ? (['all', 'errors'] as const) : (['all'] as const);
    return scopes.map((scope) => ({
      label: t(`download.${scope}`),
      name: t(`download.name.${scope}`, { name: withoutExtension(file.name) }),
      make: (format) => this.flow.review.download(scope, format),
    }));
  }

  private retryButton(): TemplateResult {
    return html`<button @click=${() => this.flow.hostChecks.resume()}>${t('action.retry')}</button>`;
  }

  private banners(
    { ledger, hostChecking, progress, error }: State,
    { footerRows, checked, counts, groups }: ReviewState,
  ): TemplateResult {
    const count = countRows(footerRows);
    const leaveOut = (): unknown =>
      this.flow.review.apply([{ type: 'delete', rows: footerRows }]).catch(ignore);
    const footer = t('review.footer', { count, row: String(footerRows.flat()[0]) });
    const unchecked = checked && !hostChecking && !progress && !error ? counts.pending : 0;
    // A guessed decimal mark or a second currency can make amounts badly wrong, so these are not folded away with the rest.
    const guesses =
      checked?.notices.filter(({ code }) =>
        /^(assumed-format|mixed-currencies|other-tables|sideways)$/.test(code),
      ) ?? [];
    const notices = [...guesses, ...(checked?.notices.filter((notice) => !guesses.includes(notice)) ?? [])];
    return html`${
      ledger
        ? callout(
            'info',
            sentSoFar(
              ledger,
              groups.some(({ code }) => code === 'rejected'),
            ),
            this.shell.startOverButton(),
          )
        : nothing
    }
    ${unchecked > 0 ? callout('warning', t('review.unchecked', { count: unchecked }), this.retryButton()) : nothing}
    ${count > 0 ? callout('warning', footer, html`<button @click=${leaveOut}>${t('review.leaveOut', { count })}</button>`) : nothing}
    ${
      notices.length > 0
        ? html`<details class="notices">
            <summary>
              ${t('review.notices', { count: notices.length })}
              <span class=${guesses.length > 0 ? 'warning' : 'muted'}>${say(notices[0].message)}</span>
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
    const here = row.issues.filter(({ field }) => field === null || field === fields[column].key);
    const changed = originalNote(row.cells[column]);
    const accept = (): unknown => this.flow.review.apply([{ type: 'accept', rows: [row.row] }]).catch(ignore);
    const note = (issue: RowIssue): TemplateResult => {
      const label = fields.find(({ key }) => key === issue.field)?.label;
      const isDamage = issue.origin === 'record';
      return html`<p>
        <span class=${issue.level}>${icon(issue.level)}</span>
        <span
          >${label ? html`<b>${t('review.fieldLabel', { field: label })}</b> ` : nothing}${messageOf(issue, fields)}</span
        >
        ${(isDamage || issue.code === 'rejected') && !this.grid.isReadOnly ? html`<button @click=${accept}>${t(isDamage ? 'review.keepRow' : 'review.resendRow')}</button>` : nothing}
      </p>`;
    };
    if (row.issues.length === 0 && !changed)
      return html`<p class="muted" ?hidden=${this.grid.isReadOnly}>${t('review.howToEdit')}</p>`;
    return html`${(here.length > 0 ? here : row.issues).map(note)}${changed ? html`<p class="muted">${changed}</p>` : nothing}`;
  }
}

function sentSoFar(ledger: Ledger, anyRejected: boolean): string {
  const { accepted, unanswered } = tally(ledger);
  const sent = accepted + unanswered > 0 && t('review.partlySent', { count: accepted + unanswered });
  return (
    [anyRejected && t('review.rejected'), sent].filter(Boolean).join(' ') || t('send.arrived', { count: 0 })
  );
}
