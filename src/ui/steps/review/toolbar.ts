import { html, nothing, type TemplateResult } from 'lit';
import type { Filter } from '../../../engine/check/flags.js';
import type { GridQuery } from '../../../engine/review/view.js';
import { isEditable } from '../../../engine/schema/access.js';
import { ignore } from '../../../flow/abortable.js';
import { withoutExtension } from '../../../flow/api/source.js';
import type { Flow } from '../../../flow/flow.js';
import { canGoBack, canUndo, type ReviewState, type StateAt } from '../../../flow/state/state.js';
import { t } from '../../../i18n/translate.js';
import { withValues } from '../../grid/columns/menu.js';
import type { Grid } from '../../grid/grid.js';
import { iconButton, valueOf } from '../../widgets/controls.js';
import { downloadMenu, type Downloadable } from '../../widgets/download-menu.js';
import { icon, type IconName } from '../../widgets/icons.js';
import { menu } from '../../widgets/menu.js';
import { CHANGE_FILTERS } from './changes.js';
import type { Panel } from './panel.js';
import { placeOf } from './problems.js';

/** The others are offered once they would list something. */
const ALWAYS_OFFERED: Filter[] = ['all', 'valid', 'errors'];
const FILTERS: Filter[] = [...ALWAYS_OFFERED, ...CHANGE_FILTERS, 'warnings', 'edited', 'excluded'];

type State = StateAt<'review'>;

/** Above the grid: what narrows the list, and the tools. */
export class Toolbar {
  /** The search box's text while the list is still catching up with it. */
  private typedSearch?: string;

  constructor(
    private readonly flow: Flow,
    private readonly grid: Grid,
    private readonly panel: Panel,
  ) {}

  /** With `isBlank`, nothing has been typed into an empty table yet, so there is nothing to filter. */
  render(state: State, isBlank: boolean): TemplateResult {
    const { review } = state;
    const { query, checked, groups } = review;
    const { grid, panel } = this;
    return html`<div class="toolbar">
      <h2 class="unseen" tabindex="-1">${t('review.title')}</h2>
      ${isBlank ? nothing : this.filters(review)}
      <input
        class="search"
        type="search"
        aria-label=${t('review.search')}
        placeholder=${t('review.search')}
        .value=${this.typedSearch ?? query.search ?? ''}
        ?disabled=${!checked}
        @input=${(event: Event) => this.search(query, valueOf(event))}
        @keydown=${(event: KeyboardEvent) => event.key === 'Enter' && (event.preventDefault(), grid.focus())}
      />
      <span class="gap"></span>
      <div class="tools">
        ${grid.isReadOnly ? nothing : this.editingTools(state)}
        ${checked ? downloadMenu(t('download.title'), this.downloads(state)) : nothing}
        ${panel.isFolded && groups.length > 0 ? html`<button class="quiet unfold" title=${t('problems.show')} @click=${() => panel.fold(false)}>${icon('panel')}<span>${t('problems.show')}</span></button>` : nothing}
      </div>
    </div>`;
  }

  downloads({ file, review }: State): Downloadable[] {
    const scopes = review.counts.errors > 0 ? (['all', 'errors'] as const) : (['all'] as const);
    return scopes.map((scope) => ({
      label: t(`download.${scope}`),
      name: t(`download.name.${scope}`, { name: withoutExtension(file.name) }),
      make: (format) => this.flow.review.download(scope, format),
    }));
  }

  replace(): void {
    const { fields, selection } = this.grid;
    const field = [fields[selection.active.column], ...fields].find(isEditable);
    if (field) void this.panel.showChange(field, 'replace');
  }

  private list(query: GridQuery): void {
    this.flow.review.list(query).catch(ignore);
  }

  private search(query: GridQuery, search: string): void {
    this.typedSearch = search;
    const caughtUp = (): void => {
      if (this.typedSearch === search) this.typedSearch = undefined;
    };
    this.flow.review.list({ ...query, search }).then(caughtUp, caughtUp);
  }

  private filters({ counts, query, groups, listed, plan }: ReviewState): TemplateResult {
    const { grid } = this;
    const { all, hidden } = grid.arrangement;
    const number = (count: number, isError = false): TemplateResult =>
      html`<span class="count ${isError ? 'error' : ''}">${t('count.number', { count })}</span>`;
    const tab = (filter: Filter): TemplateResult =>
      html`<button
        aria-pressed=${query.filter === filter && query.problem === undefined}
        @click=${() => this.list({ ...query, filter, problem: undefined })}
      >
        ${t(`filter.${filter}`)} ${number(counts[filter], filter === 'errors' && counts.errors > 0)}
      </button>`;
    const chip = (name: IconName, label: string, remove: () => void, count?: number): TemplateResult =>
      html`<button aria-pressed="true" @click=${() => (remove(), grid.focus())}>
        ${icon(name)}${label} ${count === undefined ? nothing : number(count)}${icon('close')}
      </button>`;
    const isOffered = (filter: Filter): boolean => {
      if (filter === 'valid') return !plan.schema.key;
      return filter === 'excluded'
        ? counts.excluded > counts.unchanged
        : ALWAYS_OFFERED.includes(filter) || counts[filter] > 0;
    };
    const offered = FILTERS.filter((filter) => isOffered(filter) || query.filter === filter);
    const group = groups.find(({ id }) => id === query.problem);
    const place = group ? placeOf(all.filter(({ key }) => group.fields.includes(key))) : t('problems.fixed');
    const filtered = all.filter(({ key }) => Object.hasOwn(query.values ?? {}, key));
    return html`<div class="filters" role="group" aria-label=${t('filter.label')}>
      ${offered.map(tab)}
      ${query.problem === undefined ? nothing : chip(group?.level ?? 'check', place, () => this.list({ filter: 'all', sort: query.sort }), filtered.length > 0 ? undefined : listed)}
      ${filtered.map(({ key, label }, at) => chip('filter', label, () => this.list({ ...query, values: withValues(query, key, []) }), at === filtered.length - 1 ? listed : undefined))}
      ${hidden.size > 0 ? chip('hide', t('column.hidden'), () => grid.rearrange(() => hidden.clear()), hidden.size) : nothing}
    </div>`;
  }

  private editingTools(state: State): TemplateResult {
    const { listed, checked } = state.review;
    const { grid, panel } = this;
    const { commands, selection, picks, arrangement } = grid;
    const count = picks.count || selection.rows.end - selection.rows.start;
    const unfilled = state.map.schema.fields.filter(
      (each) =>
        !each.computed && isEditable(each) && !arrangement.all.some((field) => field.key === each.key),
    );
    const addColumn = async (key: string): Promise<void> => {
      await this.flow.fillByHand(key);
      await grid.ready();
      await grid.goTo({ position: 0, column: grid.columnOf(key) });
    };
    const fields = unfilled.map(({ key, label }) => ({ label, act: () => addColumn(key).catch(ignore) }));
    return html`${iconButton('undo', t('review.undo'), () => commands.undo(), !canUndo(state))}
      ${iconButton('redo', t('review.redo'), () => commands.redo(), !state.edits.undone.length)}
      <button
        class="quiet"
        title=${t('review.replace')}
        aria-expanded=${panel.isChanging}
        @click=${() => (panel.isChanging ? panel.closeChange() : this.replace())}
      >
        ${icon('swap')}<span>${t('review.replace')}</span>
      </button>
      <button class="quiet" title=${t('review.add')} ?disabled=${!checked} @click=${() => commands.addRow()}>
        ${icon('plus')}<span>${t('review.add')}</span>
      </button>
      ${fields.length > 0 && canGoBack(state) ? menu('column', t('review.addColumn'), fields) : nothing}
      <button
        class="quiet ${picks.count > 0 ? 'danger' : ''}"
        title=${t('review.delete', { count })}
        aria-disabled=${listed === 0}
        @click=${() => commands.deleteRows()}
      >
        ${icon('trash')}<span>${t('review.delete', { count })}</span>
      </button>`;
  }
}
