import { html, nothing, type LitElement, type ReactiveController, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { mappedFields } from '../../engine/review/plan.js';
import type { ShownRow } from '../../engine/review/view.js';
import type { PlainField } from '../../engine/schema/types.js';
import { ignore, type Flow } from '../../flow/flow.js';
import type { ReviewState } from '../../flow/state.js';
import { t } from '../../i18n/translate.js';
import { cssVariables } from '../widgets/css-variables.js';
import { cellId, dataRow, headerRow } from './cells.js';
import { Columns } from './columns.js';
import { RowCache } from './row-cache.js';
import { destination, Selection, type Place } from './selection.js';
import { HEADER_HEIGHT, ROW_HEIGHT, Viewport, type Span } from './viewport.js';

const listOf = ({ start, end }: Span): number[] =>
  Array.from({ length: Math.max(0, end - start) }, (_, at) => start + at);

/**
 * The rows under review, virtualized in both directions. The focus stays in one text box that lies over the
 * active cell, unseen until it is typed in: so input methods start in it, and scrolling never drops the focus.
 */
export class Grid implements ReactiveController {
  fields: PlainField[] = [];
  readonly selection = new Selection();
  private readonly viewport = new Viewport(() => this.host.requestUpdate());
  private readonly columns = new Columns();
  private readonly cache: RowCache;
  private readonly scroller = createRef<HTMLElement>();
  private readonly box = createRef<HTMLTextAreaElement>();
  private attached?: HTMLElement;
  private review?: ReviewState;
  private fitted = false;
  /** A new list opens at its first problem. */
  private seekProblem = false;
  /** `typed`: begun by typing, so that the arrows end it, as in a spreadsheet. */
  private editing?: { typed: boolean; before?: string };

  constructor(
    private readonly host: LitElement,
    private readonly flow: Flow,
  ) {
    host.addController(this);
    this.cache = new RowCache(flow.reviewing, {
      anchor: () => this.selection.active.position,
      loaded: (shift) => this.loaded(shift),
    });
  }

  get activeRow(): ShownRow | undefined {
    return this.cache.at(this.selection.active.position);
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.viewport.attach((this.attached = undefined));
  }

  hostUpdated(): void {
    const { step, review } = this.flow.state;
    const scroller = this.host.isConnected ? this.scroller.value : undefined;
    if (scroller !== this.attached) this.viewport.attach((this.attached = scroller));
    if (scroller && step === 'review' && review) this.cache.want(this.viewport.rows, review);
    else this.cache.clear();
  }

  async ready(): Promise<void> {
    await this.cache.ready();
  }

  focus(): void {
    this.box.value?.focus({ preventScroll: true });
  }

  /** Takes in the state that is about to be drawn. */
  follow(review: ReviewState): void {
    const before = this.review;
    this.review = review;
    this.viewport.rowCount = review.listed;
    if (review.plan !== before?.plan) {
      this.fields = mappedFields(review.plan).map(({ field }) => field);
      this.fitted = false;
      this.fit();
    }
    if (review.plan !== before?.plan || review.filter !== before.filter) {
      this.cache.clear();
      this.editing = undefined;
      this.selection.set({ position: 0, column: 0 });
      this.viewport.scrollTo(0);
      this.seekProblem = true;
    }
    this.selection.confine(review.listed, this.fields.length);
  }

  /** Ends an edit, and keeps what was typed. */
  commit(): void {
    const { editing, activeRow } = this;
    const text = this.box.value?.value ?? '';
    const { position, column } = this.selection.active;
    this.stopEditing();
    if (!editing || text === (editing.before ?? this.inputOf(activeRow, column))) return;
    // Shown at once; the verdict follows.
    if (activeRow) activeRow.cells[column] = { ...activeRow.cells[column], text, input: undefined };
    const { reviewing } = this.flow;
    const field = this.fields[column].key;
    const rows = activeRow ? [activeRow.row] : reviewing.rowsAt(position, 1);
    reviewing.apply(Promise.resolve(rows).then((rows) => ({ type: 'set', field, rows, text }))).catch(ignore);
  }

  deleteSelectedRows(): void {
    this.commit();
    const { start, end } = this.selection.rows;
    const { reviewing } = this.flow;
    reviewing
      .apply(reviewing.rowsAt(start, end - start).then((rows) => ({ type: 'delete', rows })))
      .catch(ignore);
    this.selection.set({ ...this.selection.active, position: start });
  }

  render(): TemplateResult {
    const { viewport, columns, fields, selection, editing } = this;
    const { rows } = viewport;
    const inView = columns.inView(viewport.left, viewport.width);
    const layout = { fields, columns: listOf(inView), selection };
    const { position, column } = selection.active;
    const drawn = position >= rows.start && position < rows.end && layout.columns.includes(column);
    const sizes = {
      'row-height': `${ROW_HEIGHT}px`,
      'head-height': `${HEADER_HEIGHT}px`,
      'number-width': `${this.numberWidth}px`,
      'skipped-width': `${columns.startOf(inView.start)}px`,
      widths: columns.widths
        .slice(inView.start, inView.end)
        .map((width) => `${width}px`)
        .join(' '),
      'full-width': `${this.numberWidth + columns.total}px`,
      'full-height': `${HEADER_HEIGHT + viewport.contentHeight}px`,
      'rows-top': `${HEADER_HEIGHT + viewport.offsetOf(rows.start)}px`,
      'box-top': `${HEADER_HEIGHT + viewport.offsetOf(Math.max(rows.start - 1, Math.min(position, rows.end)))}px`,
      'box-start': `${this.numberWidth + columns.startOf(column)}px`,
      'box-width': `${columns.widths[column]}px`,
    };
    const label = editing
      ? t('grid.edit', { field: fields[column].label, row: String(this.activeRow?.row ?? '') })
      : t('grid.label');
    return html`<div
      class="scroller"
      ${ref(this.scroller)}
      @scroll=${() => viewport.scrolled()}
      @wheel=${{ handleEvent: (event: WheelEvent) => viewport.wheeled(event), passive: false }}
    >
      <div class="sheet" ${cssVariables(sizes)}>
        <div
          role="grid"
          id="grid"
          aria-label=${t('grid.label')}
          aria-multiselectable="true"
          aria-rowcount=${viewport.rowCount + 1}
          aria-colcount=${fields.length + 1}
          @mousedown=${(event: MouseEvent) => this.pressed(event)}
          @dblclick=${(event: MouseEvent) => placeOf(event) && this.edit()}
        >
          ${headerRow(layout)}
          <div role="rowgroup">${listOf(rows).map((at) => dataRow(layout, at, this.cache.at(at)))}</div>
        </div>
        <textarea
          ${ref(this.box)}
          class=${editing ? 'editing' : ''}
          rows="1"
          spellcheck="false"
          autocomplete="off"
          ?hidden=${viewport.rowCount === 0}
          inputmode=${editing ? nothing : 'none'}
          aria-label=${label}
          aria-controls="grid"
          aria-describedby="cell-notes"
          aria-activedescendant=${drawn && !editing ? cellId(position, column) : nothing}
          @keydown=${(event: KeyboardEvent) => this.keyDown(event)}
          @input=${() => this.typed()}
          @compositionstart=${() => this.typed()}
          @blur=${() => document.hasFocus() && this.commit()}
        ></textarea>
      </div>
    </div>`;
  }

  private get numberWidth(): number {
    return 44 + 8 * String((this.review?.counts.total ?? 0) + 100).length;
  }

  private fit(): void {
    const { fontSize, fontFamily } = getComputedStyle(this.scroller.value ?? this.host);
    this.columns.fit(this.fields, this.fitted ? this.cache.rows : [], `${fontSize} ${fontFamily}`);
  }

  private loaded(shift: number): void {
    if (!this.fitted) {
      this.fitted = true;
      this.fit();
    }
    if (shift !== 0) {
      this.selection.shift(shift);
      this.viewport.shift(shift);
    }
    if (this.seekProblem) this.goToFirstProblem();
    this.host.requestUpdate();
  }

  private goToFirstProblem(): void {
    this.seekProblem = false;
    const firstScreen = this.cache.rows.slice(0, this.viewport.rowsPerPage);
    const position = firstScreen.findIndex(({ problems }) => problems.some(({ level }) => level === 'error'));
    const { field } = firstScreen[position]?.problems.find(({ level }) => level === 'error') ?? {};
    if (position >= 0) this.moveTo({ position, column: this.fields.findIndex(({ key }) => key === field) });
  }

  private moveTo(place: Place, extend = false): void {
    const { selection, viewport, columns } = this;
    this.seekProblem = false;
    this.commit();
    selection.set(place, extend);
    selection.confine(viewport.rowCount, this.fields.length);
    const { position, column } = selection.extent;
    viewport.revealColumn(columns.startOf(column), columns.startOf(column + 1), this.numberWidth);
    viewport.revealRow(position);
  }

  private pressed(event: MouseEvent): void {
    const place = placeOf(event);
    event.preventDefault();
    if (place?.column === -1) {
      this.moveTo({ position: place.position, column: 0 }, event.shiftKey);
      this.selection.set({ position: place.position, column: this.fields.length - 1 }, true);
    } else if (place) {
      this.moveTo(place, event.shiftKey);
    }
    this.focus();
  }

  private keyDown(event: KeyboardEvent): void {
    if (event.isComposing || event.key === 'Process') return;
    if (this.editing ? this.editingKey(event, this.editing.typed) : this.navigationKey(event))
      event.preventDefault();
  }

  private navigationKey(event: KeyboardEvent): boolean {
    const { active, extent } = this.selection;
    const place = destination(
      event,
      event.shiftKey ? extent : active,
      this.viewport.rowsPerPage,
      this.host.matches(':dir(rtl)'),
    );
    const beside = active.column + (event.shiftKey ? -1 : 1);
    if (place) this.moveTo(place, event.shiftKey);
    else if (event.key === 'Enter' || event.key === 'F2') this.edit();
    // From either end of a row, Tab leaves the grid.
    else if (event.key === 'Tab' && beside in this.fields) this.moveTo({ ...active, column: beside });
    else return false;
    return true;
  }

  private editingKey(event: KeyboardEvent, typed: boolean): boolean {
    const { active } = this.selection;
    const step = event.shiftKey ? -1 : 1;
    if (event.key === 'Escape') this.stopEditing();
    else if (event.key === 'Enter' && event.altKey)
      this.box.value?.setRangeText('\n', this.box.value.selectionStart, this.box.value.selectionEnd, 'end');
    else if (event.key === 'Enter') this.moveTo({ ...active, position: active.position + step });
    else if (event.key === 'Tab') this.moveTo({ ...active, column: active.column + step });
    else return typed && event.key.startsWith('Arrow') && !event.shiftKey && this.navigationKey(event);
    return true;
  }

  private inputOf(row: ShownRow | undefined, column: number): string | undefined {
    const cell = row?.cells[column];
    return cell?.input ?? cell?.text;
  }

  private edit(): void {
    const text = this.inputOf(this.activeRow, this.selection.active.column);
    const box = this.box.value;
    if (text === undefined || !box) return;
    this.moveTo(this.selection.active);
    box.value = text;
    // Read back, since a text box rewrites line ends.
    this.editing = { typed: false, before: box.value };
  }

  private typed(): void {
    if (this.editing) return;
    const { viewport, selection } = this;
    this.editing = { typed: true };
    selection.set(selection.active);
    viewport.revealRow(selection.active.position);
  }

  private stopEditing(): void {
    this.editing = undefined;
    if (this.box.value) this.box.value.value = '';
    this.host.requestUpdate();
  }
}

/** The cell under the pointer; its column is -1 for the row number. */
function placeOf({ target }: MouseEvent): Place | undefined {
  const data = (selector: string): DOMStringMap | undefined =>
    (target as Element).closest<HTMLElement>(selector)?.dataset;
  const position = data('[data-position]')?.position;
  return position === undefined
    ? undefined
    : { position: Number(position), column: Number(data('[data-column]')?.column ?? -1) };
}
