import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { RowIssue } from '../../engine/check/causes.js';
import type { Level } from '../../engine/issue.js';
import type { ShownCell, ShownRow } from '../../engine/review/page.js';
import { typeOf } from '../../engine/schema/field-types.js';
import type { PlainField } from '../../engine/schema/types.js';
import { messageOf } from '../../flow/delivery/rows.js';
import { t } from '../../i18n/translate.js';
import { cssVariables } from '../widgets/css-variables.js';
import { icon } from '../widgets/icons.js';
import type { Arrangement } from './columns/arrangement.js';
import type { Picks } from './picks.js';
import type { Selection } from './selection.js';

const LEVELS: Level[] = ['error', 'warning', 'info'];
/** Laying out a cell of a million characters would stall the page. */
const LONGEST_DRAWN = 300;

/** What the rows in view are drawn from. */
export interface Layout {
  /** By column of the grid. */
  fields: PlainField[];
  arrangement: Arrangement;
  /** The columns to draw: the frozen ones, then those in view. */
  columns: number[];
  /** Where each frozen column starts. */
  frozen: number[];
  selection: Selection;
  /** Absent where rows cannot be picked. */
  picks?: Picks;
}

export const cellId = (position: number, column: number): string => `cell-${position}-${column}`;

/** The text that gives a cell its value again. */
export const inputOf = ({ input, text }: ShownCell): string => input ?? text;

/** A cell as the user would type it. */
export const typedOf = ({ editable, shown, text }: ShownCell): string => editable ?? shown ?? text;

/** What an editor starts with. */
export const startOf = (cell: ShownCell): string => cell.typedInput ?? cell.input ?? typedOf(cell);

/** Frozen columns stay in view, and the first after them leaves room for those that are not drawn. */
export function placing(
  { columns, frozen }: Layout,
  column: number,
): { classes: string; variables: unknown } {
  const classes = column < frozen.length ? 'frozen' : column === columns[frozen.length] ? 'first' : '';
  return {
    classes,
    variables: classes === 'frozen' ? cssVariables({ start: `${frozen[column]}px` }) : nothing,
  };
}

/** For the pointer; by key it is Ctrl+Shift+Space. */
export function pickBox(label: string, isPicked: boolean): TemplateResult {
  return html`<input
    class="pick"
    type="checkbox"
    tabindex="-1"
    aria-label=${label}
    .checked=${live(isPicked)}
  />`;
}

function worstLevel(issues: RowIssue[]): Level | undefined {
  return LEVELS.find((level) => issues.some((issue) => issue.level === level));
}

/** A row with nothing in it yet is waiting to be typed in, and is not marked as wrong. */
export function marksOf(row: ShownRow | undefined): RowIssue[] {
  const isBlank =
    row?.cells.every(({ text, original }) => text === '' && original === undefined) &&
    !row.unused?.some(Boolean);
  return row?.issues.filter(({ code }) => !isBlank || code !== 'required') ?? [];
}

export function dataRow(layout: Layout, position: number, row: ShownRow | undefined): TemplateResult {
  const issues = marksOf(row);
  const level = worstLevel(row?.change ? issues.filter(({ code }) => code !== 'excluded') : issues);
  const isPicked = Boolean(row && layout.picks?.has(row.row));
  return html`<div
    role="row"
    aria-rowindex=${position + 2}
    data-position=${position}
    class="${row?.state ?? worstLevel(issues.filter(({ field }) => field === null)) ?? ''} ${isPicked ? 'picked' : ''} ${row?.change ?? ''}"
  >
    <div
      role="rowheader"
      aria-colindex="1"
      class="number ${level ?? ''}"
      title=${messagesOf(issues, layout) || nothing}
    >
      ${row && layout.picks ? pickBox(t('grid.pick', { row: String(row.row) }), isPicked) : nothing}
      ${level ? icon(level) : row?.change === 'new' ? icon('plus') : nothing}<span class="text"
        >${row?.row}</span
      >
    </div>
    ${layout.columns.map((column) => dataCell(layout, position, column, row, issues))}
  </div>`;
}

function dataCell(
  layout: Layout,
  position: number,
  column: number,
  row: ShownRow | undefined,
  ofRow: RowIssue[],
): TemplateResult {
  const { fields, selection, arrangement } = layout;
  const { key, type, readOnly } = fields[column];
  const cell = row?.cells[arrangement.positions[column]] ?? { text: '' };
  const { text, shown = text, original, before, kept } = cell;
  const issues = ofRow.filter(({ field }) => field === key);
  const { classes: place, variables } = placing(layout, column);
  const level = worstLevel(issues);
  const { active } = selection;
  const classes = [
    place,
    level,
    typeOf({ type }).kind === 'number' && 'numeric',
    original !== undefined && 'edited',
    before !== undefined && 'replaces',
    active.position === position && active.column === column && 'active',
  ];
  const notes = [messagesOf(issues, layout), originalNote(cell), storedNote(cell)];
  return html`<div
    role="gridcell"
    part=${level ? `cell ${level}-cell` : 'cell'}
    id=${cellId(position, column)}
    class=${classes.filter(Boolean).join(' ')}
    data-column=${column}
    aria-colindex=${column + 2}
    aria-selected=${selection.has({ position, column })}
    aria-readonly=${readOnly ? 'true' : nothing}
    aria-invalid=${level === 'error' ? 'true' : nothing}
    title=${notes.filter(Boolean).join('\n') || nothing}
    ${variables}
  >
    <span class="text ${kept || readOnly ? 'muted' : ''}" dir="auto"
      >${before ? html`<del>${before.slice(0, LONGEST_DRAWN)}</del> ` : nothing}${(shown || (kept ?? '')).slice(0, LONGEST_DRAWN)}</span
    >${level ? icon(level) : nothing}
  </div>`;
}

export function originalNote({ original, computed }: ShownCell): string | undefined {
  if (original === undefined) return undefined;
  const change = t(computed ? 'grid.changedBySite' : 'grid.changed');
  return original
    ? t('grid.was', { change, text: original.slice(0, LONGEST_DRAWN) })
    : t('grid.wasEmpty', { change });
}

/** What an existing record has in this cell's place. */
export function storedNote({ before, kept }: ShownCell): string | undefined {
  if (kept) return t('existing.kept', { text: kept.slice(0, LONGEST_DRAWN) });
  if (before === undefined) return undefined;
  return before ? t('existing.replaces', { text: before.slice(0, LONGEST_DRAWN) }) : t('existing.fills');
}

function messagesOf(issues: RowIssue[], { arrangement }: Layout): string {
  return issues.map((issue) => messageOf(issue, arrangement.all)).join('\n');
}
