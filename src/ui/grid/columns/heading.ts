import { html, nothing, type TemplateResult } from 'lit';
import type { GridQuery } from '../../../engine/review/view.js';
import { typeOf } from '../../../engine/schema/field-types.js';
import { t } from '../../../i18n/translate.js';
import { icon } from '../../widgets/icons.js';
import { pickBox, placing, type Layout } from '../cells.js';

/** What only the headings are drawn from. */
export interface Headings {
  query: GridQuery;
  /** The key of the field whose menu is open. */
  menuOf?: string;
  /** Whether every listed row is picked. */
  areAllPicked: boolean;
  bar: (column: number) => unknown;
}

export function headerRow(layout: Layout, { query, menuOf, areAllPicked, bar }: Headings): TemplateResult {
  const heading = (column: number): TemplateResult => {
    const { key, label, type, required, description } = layout.fields[column];
    const order = query.sort?.field === key && (query.sort.isDescending ? 'descending' : 'ascending');
    const isFiltered = Object.hasOwn(query.values ?? {}, key);
    const { classes, variables } = placing(layout, column);
    return html`<div
      role="columnheader"
      part="column-header"
      aria-colindex=${column + 2}
      aria-sort=${order || nothing}
      data-column=${column}
      class="${classes} ${typeOf({ type }).kind === 'number' ? 'numeric' : ''}"
      title=${description ?? label}
      ${variables}
    >
      <span class="text">${label}</span
      >${required ? html`<span class="muted" aria-hidden="true">*</span>` : nothing}
      <button
        class="opener ${order || isFiltered ? 'in-use' : ''}"
        tabindex="-1"
        aria-label=${t('column.menu', { field: label })}
        title=${t('column.menu', { field: label })}
        aria-haspopup="dialog"
        aria-expanded=${menuOf === key}
      >
        ${icon(isFiltered ? 'filter' : order || 'down')}
      </button>
      ${bar(column)}<span class="resizer"></span>
    </div>`;
  };
  return html`<div role="row" aria-rowindex="1" class="head">
    <div role="columnheader" aria-colindex="1" aria-label=${t('grid.row')} class="number">
      ${layout.picks ? pickBox(t('grid.pickAll'), areAllPicked) : nothing}<span class="text"
        >${t('grid.row')}</span
      >
    </div>
    ${layout.columns.map(heading)}
  </div>`;
}
