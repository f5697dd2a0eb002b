import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import type { RowIssue } from '../../../engine/check/causes.js';
import type { ShownRow } from '../../../engine/review/page.js';
import { ignore } from '../../../flow/abortable.js';
import { messageOf } from '../../../flow/delivery/rows.js';
import type { Flow } from '../../../flow/flow.js';
import { say, t } from '../../../i18n/translate.js';
import { marksOf, originalNote, storedNote } from '../../grid/cells.js';
import type { Grid } from '../../grid/grid.js';
import { icon } from '../../widgets/icons.js';

/** Under the grid: what there is to say about the active cell, and on request the rest of its row in the file. */
export class Notes {
  private showsUnused = false;

  constructor(
    private readonly element: LitElement,
    private readonly flow: Flow,
    private readonly grid: Grid,
  ) {}

  render(): TemplateResult {
    const { message, activeRow, hasRows, unused } = this.grid;
    const row = hasRows ? activeRow : undefined;
    const toggle = (): void => {
      this.showsUnused = !this.showsUnused;
      this.element.requestUpdate();
    };
    return html`${this.showsUnused && unused.length > 0 ? this.unusedCells(row) : nothing}
      <div class="cell-notes">
        <div class="said" tabindex="-1">
          <p role="status">${message?.map(say).join(' ')}</p>
          <div id="cell-notes">${row ? this.ofCell(row) : nothing}</div>
        </div>
        ${
          unused.length > 0
            ? html`<button
                class="quiet"
                aria-expanded=${this.showsUnused}
                title=${t('review.unused')}
                @click=${toggle}
              >
                <span>${t('review.unused')}</span>${icon(this.showsUnused ? 'down' : 'up')}
              </button>`
            : nothing
        }
      </div>`;
  }

  private unusedCells(row: ShownRow | undefined): TemplateResult {
    const names = this.flow.state.map?.names ?? [];
    const filled = this.grid.unused
      .map((column, at) => [names[column], row?.unused?.[at]])
      .filter(([, text]) => text);
    return html`<div class="unused-cells" role="group" tabindex="0" aria-label=${t('review.unused')}>
      ${filled.map(([name, text]) => html`<p><small class="text">${name}</small> <span class="text">${text}</span></p>`)}
      ${row && filled.length === 0 ? html`<p class="muted">${t('review.unusedEmpty')}</p>` : nothing}
    </div>`;
  }

  /** About the active cell; failing that, about the rest of its row. */
  private ofCell(row: ShownRow): unknown {
    const { grid } = this;
    const { column } = grid.selection.active;
    const { all } = grid.arrangement;
    const issues = marksOf(row);
    const here = issues.filter(({ field }) => field === null || field === grid.fields[column].key);
    const cell = grid.cellOf(row, column) ?? { text: '' };
    const changed = [
      originalNote(cell),
      storedNote(cell),
      row.change === 'new' && !row.state && t('existing.isNew'),
    ]
      .filter(Boolean)
      .join(' ');
    const accept = (): unknown => this.flow.review.apply([{ type: 'accept', rows: [row.row] }]).catch(ignore);
    const note = (issue: RowIssue): TemplateResult => {
      const label = all.find(({ key }) => key === issue.field)?.label;
      const isDamage = issue.origin === 'record';
      return html`<p>
        <span class=${issue.level}>${icon(issue.level)}</span>
        <span
          >${label ? html`<b>${t('review.fieldLabel', { field: label })}</b> ` : nothing}${messageOf(issue, all)}</span
        >
        ${(isDamage || issue.code === 'rejected') && !grid.isReadOnly ? html`<button @click=${accept}>${t(isDamage ? 'review.keepRow' : 'review.resendRow')}</button>` : nothing}
      </p>`;
    };
    if (issues.length === 0 && !changed)
      return grid.isReadOnly || grid.message ? nothing : html`<p class="muted">${t('review.howToEdit')}</p>`;
    return html`${(here.length > 0 ? here : issues).map(note)}${changed ? html`<p class="muted">${changed}</p>` : nothing}`;
  }
}
