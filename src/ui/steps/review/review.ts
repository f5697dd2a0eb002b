import { html, nothing, type TemplateResult } from 'lit';
import { withoutProgress } from '../../../engine/task.js';
import { ignore } from '../../../flow/abortable.js';
import type { ImportError } from '../../../flow/api/import-error.js';
import { tally } from '../../../flow/state/ledger.js';
import { type StateAt } from '../../../flow/state/state.js';
import { t } from '../../../i18n/translate.js';
import { chordOf } from '../../grid/chords.js';
import { Grid } from '../../grid/grid.js';
import type { View } from '../../view.js';
import { save, type Downloadable } from '../../widgets/download-menu.js';
import { StepView } from '../step-view.js';
import { banners, retryButton } from './banners.js';
import { changesAction, existingChoice } from './changes.js';
import { Notes } from './notes.js';
import { Panel } from './panel.js';
import { Toolbar } from './toolbar.js';
import { totalsCheck } from './totals.js';

type State = StateAt<'review'>;

export class ReviewView extends StepView implements View<State> {
  private readonly grid: Grid = new Grid(
    this.element,
    this.flow,
    (field) => void this.panel.showChange(field),
  );
  private readonly panel = new Panel(this.shell, this.flow, this.grid);
  private readonly toolbar = new Toolbar(this.flow, this.grid, this.panel);
  private readonly notes = new Notes(this.element, this.flow, this.grid);

  private get mode(): string {
    return this.flow.setup.options.invalidRows ?? 'block';
  }

  action({ review, ledger }: State): string {
    const { counts, checked } = review;
    if (this.flow.setup.options.delivery === 'download') return t('action.continue');
    if (!checked) return t('step.send');
    const count =
      counts.all - counts.excluded - (this.mode === 'exclude' ? counts.errors : 0) + tally(ledger).unanswered;
    const saysChanges = review.plan.schema.key && counts.pending + tally(ledger).unanswered === 0;
    return (saysChanges && changesAction(counts, this.mode !== 'exclude')) || t('action.import', { count });
  }

  alternative(state: State): { label: string; act(): void } | undefined {
    const { counts, checked } = state.review;
    const { valid, errors, pending } = counts;
    // A site that allows no editing and no errors wants the whole file or nothing.
    const isAllowed = this.mode === 'exclude' || (this.mode === 'block' && !this.grid.isReadOnly);
    if (!isAllowed || !checked || pending > 0 || valid === 0 || errors === 0) return undefined;
    const [, rest] = this.toolbar.downloads(state);
    return {
      label: t('review.importValid', { count: valid }),
      act: () => void this.importValid(rest).catch(ignore),
    };
  }

  hint(state: State): string {
    const { review, hostChecking } = state;
    if (isBlank(state)) return t('review.blank');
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
    if (code !== 'hook-failed' || !(this.flow.state.review?.counts.pending || this.flow.review.canRetry))
      return undefined;
    return retryButton(this.flow);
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
      this.flow.review
        .list({ filter: 'errors', sort: this.flow.state.review?.query.sort })
        .then(() => this.grid.editor.focus(), ignore);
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
        : review.query.filter === 'errors' && review.counts.errors === 0
          ? 'review.noErrors'
          : 'review.noMatches',
    );
    return html`<div class="review-layout" @keydown=${(event: KeyboardEvent) => this.shortcut(event)}>
      ${this.toolbar.render(state, isBlank(state))}
      ${banners(this.shell, this.flow, state, () => this.panel.problems.openFirstError())}
      ${totalsCheck(review)} ${existingChoice(this.flow, state)}
      <div class="workspace">
        <div class="table">
          <div class="grid">
            ${grid.render(review)}${review.listed === 0 ? html`<p class="empty">${empty}</p>` : nothing}
          </div>
          ${this.notes.render()}
        </div>
        ${this.panel.render(review, review.groups.length > 0 && !isBlank(state))}
      </div>
    </div>`;
  }

  /** The rows with errors are saved first, so that leaving them out loses nothing. */
  private async importValid({ name, make }: Downloadable): Promise<void> {
    const { flow } = this;
    const { cancelled } = this.grid.typing;
    this.commit();
    await flow.idle();
    if (this.grid.typing.cancelled !== cancelled) return;
    await flow.hostChecks.finish(withoutProgress());
    save(await make('xlsx'), `${name}.xlsx`);
    if (this.mode === 'block') {
      const { operation } = await flow.review.preview({ action: 'delete', problem: 'errors' });
      await flow.review.apply(operation ? [operation] : []);
    }
    await flow.next();
  }

  private shortcut(event: KeyboardEvent): void {
    const { commands, editor } = this.grid;
    // Where text is being typed, undoing is that box's own.
    const typing = editor.isOpen || event.target instanceof HTMLInputElement;
    const shortcuts: Record<string, (() => unknown) | false | undefined> = {
      f8: () => commands.goToIssue(1),
      'shift+f8': () => commands.goToIssue(-1),
      'ctrl+f': () => this.element.renderRoot.querySelector<HTMLElement>('.search')?.focus(),
      'ctrl+h': () => this.toolbar.replace(),
      'ctrl+z': !typing && (() => commands.undo()),
      'ctrl+y': !typing && (() => commands.redo()),
      'ctrl+shift+z': !typing && (() => commands.redo()),
    };
    const act = shortcuts[chordOf(event)];
    if (!act) return;
    event.preventDefault();
    act();
  }
}

/** Whether this is an empty table to type into, as it opened. */
function isBlank({ preview, review }: State): boolean {
  return !preview.hasRows && review.counts.edited === 0;
}
