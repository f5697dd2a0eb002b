import { html, nothing, type TemplateResult } from 'lit';
import type { RowIssue } from '../../engine/check/causes.js';
import type { Level } from '../../engine/issue.js';
import type { ShownCell, ShownRow } from '../../engine/review/view.js';
import { typeOf } from '../../engine/schema/field-types.js';
import type { PlainField } from '../../engine/schema/types.js';
import { messageOf } from '../../flow/delivery/rows.js';
import { t } from '../../i18n/translate.js';
import { icon } from '../widgets/icons.js';
import type { Selection } from './selection.js';

const LEVELS: Level[] = ['error', 'warning', 'info'];
/** Laying out a cell of a million characters would stall the page. */
const LONGEST_DRAWN = 300;

/** What the rows in view are drawn from. */
export interface Layout {
  fields: PlainField[];
  /** The columns in view. */
  columns: number[];
  selection: Selection;
}

export const cellId = (position: number, column: number): string => `cell-${position}-${column}`;

/** What an editor starts with. */
export const inputOf = ({ input, text }: ShownCell): string => input ?? text;

function worstLevel(issues: RowIssue[]): Level | undefined {
  return LEVELS.find((level) => issues.some((issue) => issue.level === level));
}

export function headerRow({ fields, columns }: Layout): TemplateResult {
  const heading = (column: number): TemplateResult => {
    const { label, type, required, description } = fields[column];
    return html`<div
      role="columnheader"
      part="column-header"
      aria-colindex=${column + 2}
      data-column=${column}
      class=${typeOf({ type }).kind === 'number' ? 'numeric' : ''}
      title=${description ?? label}
    >
      <span class="text">${label}</span
      >${required ? html`<span class="muted" aria-hidden="true">*</span>` : nothing}<span
        class="resizer"
      ></span>
    </div>`;
  };
  return html`<div role="row" aria-rowindex="1" class="head">
    <div role="columnheader" aria-colindex="1" class="number">${t('grid.row')}</div>
    ${columns.map(heading)}
  </div>`;
}

export function dataRow(layout: Layout, position: number, row: ShownRow | undefined): TemplateResult {
  const ofRow = row?.issues.filter(({ field }) => field === null) ?? [];
  const level = worstLevel(row?.issues ?? []);
  return html`<div
    role="row"
    aria-rowindex=${position + 2}
    data-position=${position}
    class=${row?.state ?? worstLevel(ofRow) ?? ''}
  >
    <div
      role="rowheader"
      aria-colindex="1"
      class="number ${level ?? ''}"
      title=${messagesOf(row?.issues ?? [], layout.fields) || nothing}
    >
      ${level ? icon(level) : nothing}<span class="text">${row?.row}</span>
    </div>
    ${layout.columns.map((column) => dataCell(layout, position, column, row))}
  </div>`;
}

function dataCell(
  { fields, selection }: Layout,
  position: number,
  column: number,
  row: ShownRow | undefined,
): TemplateResult {
  const { key, type } = fields[column];
  const cell = row?.cells[column] ?? { text: '' };
  const { text, original } = cell;
  const issues = row?.issues.filter(({ field }) => field === key) ?? [];
  const level = worstLevel(issues);
  const { active } = selection;
  const classes = [
    level,
    typeOf({ type }).kind === 'number' && 'numeric',
    original !== undefined && 'edited',
    active.position === position && active.column === column && 'active',
  ];
  const notes = [messagesOf(issues, fields), originalNote(cell)];
  return html`<div
    role="gridcell"
    part=${level ? `cell ${level}-cell` : 'cell'}
    id=${cellId(position, column)}
    class=${classes.filter(Boolean).join(' ')}
    data-column=${column}
    aria-colindex=${column + 2}
    aria-selected=${selection.has({ position, column })}
    aria-invalid=${level === 'error' ? 'true' : nothing}
    title=${notes.filter(Boolean).join('\n') || nothing}
  >
    <span class="text" dir="auto">${text.slice(0, LONGEST_DRAWN)}</span>${level ? icon(level) : nothing}
  </div>`;
}

export function originalNote({ original, computed }: ShownCell): string | undefined {
  if (original === undefined) return undefined;
  const change = t(computed ? 'grid.changedBySite' : 'grid.changed');
  return original
    ? t('grid.was', { change, text: original.slice(0, LONGEST_DRAWN) })
    : t('grid.wasEmpty', { change });
}

function messagesOf(issues: RowIssue[], fields: PlainField[]): string {
  return issues.map((issue) => messageOf(issue, fields)).join('\n');
}
