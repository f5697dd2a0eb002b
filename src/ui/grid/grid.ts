import { html, type ReactiveController, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { mappedFields, unusedColumns } from '../../engine/check/plan.js';
import type { ShownCell, ShownRow } from '../../engine/review/page.js';
import type { GridQuery, Place } from '../../engine/review/view.js';
import type { PlainField } from '../../engine/schema/types.js';
import type { Scope } from '../../engine/session/review-session.js';
import type { Flow } from '../../flow/flow.js';
import type { ReviewState } from '../../flow/state/state.js';
import { languageTag } from '../../i18n/languages.js';
import type { Message } from '../../i18n/message.js';
import { currentLanguage, t } from '../../i18n/translate.js';
import type { ImporterElement } from '../shell.js';
import { cssVariables } from '../widgets/css-variables.js';
import { cellId, dataRow } from './cells.js';
import { Clipboard } from './clipboard.js';
import { Arrangement } from './columns/arrangement.js';
import { Bars } from './columns/bars.js';
import { headerRow } from './columns/heading.js';
import { ColumnMenu } from './columns/menu.js';
import { Widths } from './columns/widths.js';
import { Commands } from './commands.js';
import { Editor, type GridEvents } from './editor.js';
import type { GridModel } from './model.js';
import { Picks } from './picks.js';
import { Pointer } from './pointer.js';
import { RowCache } from './row-cache.js';
import { destination, Selection } from './selection.js';
import { Typing } from './typing.js';
import { HEADER_HEIGHT, listOf, ROW_HEIGHT, Viewport } from './viewport.js';

const RESIZE_STEP = 20;
const MOST_UNUSED = 200;
/** Pinned columns scroll with the rest where they would take more of the view than this. */
const MOST_FROZEN = 0.7;

/** The rows under review, virtualized in both directions. */
export class Grid implements GridModel, ReactiveController {
  fields: PlainField[] = [];
  /** What came of the last command, until the cursor moves. */
  message?: Message[];
  readonly selection = new Selection();
  readonly arrangement = new Arrangement();
  readonly columns = new Widths();
  readonly picks = new Picks();
  readonly typing: Typing;
  readonly editor: Editor;
  readonly commands: Commands;
  private readonly pointer: Pointer;
  private readonly clipboard: Clipboard;
  private readonly menu: ColumnMenu;
  private readonly bars: Bars;
  /** By field key, so that a column comes back as wide as it was. */
  private readonly widths = new Map<string, number>();
  private readonly events: GridEvents = {
    keyDown: (event) => this.keyDown(event),
    copy: (event) => this.clipboard.copy(event, false),
    cut: (event) => this.clipboard.copy(event, true),
    paste: (event) => this.clipboard.paste(event),
  };
  private readonly viewport = new Viewport(() => this.element.requestUpdate());
  private readonly cache: RowCache;
  private readonly scroller = createRef<HTMLElement>();
  private attached?: HTMLElement;
  private review?: ReviewState;
  private fitted = false;
  /** A new list opens at its first problem. */
  private seekIssue = false;

  constructor(
    private readonly element: ImporterElement,
    private readonly flow: Flow,
    /** Opens the bulk changes for a field. */
    change: (field: PlainField) => void,
  ) {
    element.addController(this);
    this.editor = new Editor(element, this, flow);
    this.commands = new Commands(this, this.editor, flow);
    this.clipboard = new Clipboard(this, this.commands, flow);
    this.pointer = new Pointer(this, this.editor, this.commands);
    this.typing = new Typing(element, flow);
    this.menu = new ColumnMenu(element, flow, this, change);
    this.bars = new Bars(element, flow);
    const source = {
      page: (start: number, count: number) => flow.review.page(start, count, this.unused),
      positionOf: (row: number) => flow.review.positionOf(row),
    };
    this.cache = new RowCache(source, {
      isScattered: () => this.review?.query.sort !== undefined,
      anchor: () => this.selection.active.position,
      loaded: (shift) => this.loaded(shift),
    });
  }

  get activeRow(): ShownRow | undefined {
    return this.cache.at(this.selection.active.position);
  }

  /** The file's columns that no field took, whose cells come with each row. */
  get unused(): number[] {
    const { map } = this.flow.state;
    return map ? unusedColumns(map).slice(0, MOST_UNUSED) : [];
  }

  /** A fix keeps to the rows that are picked, or else to those that are listed. */
  get scope(): Scope {
    return this.picks.count > 0 ? this.picks.rows : 'listed';
  }

  get isReadOnly(): boolean {
    return this.element.hideEditing;
  }

  get hasRows(): boolean {
    return this.viewport.rowCount > 0;
  }

  get isRightToLeft(): boolean {
    return this.viewport.direction < 0;
  }

  rowAt(position: number): ShownRow | undefined {
    return this.cache.at(position);
  }

  cellOf(row: ShownRow | undefined, column: number): ShownCell | undefined {
    return row?.cells[this.arrangement.positions[column]];
  }

  focus(): void {
    this.editor.focus();
  }

  refresh(): void {
    this.cache.outdate();
    this.element.requestUpdate();
  }

  rearrange(change: () => unknown): void {
    const { arrangement, selection, widths } = this;
    this.editor.commit();
    const { key } = this.fields[selection.active.column];
    this.fields.forEach((field, column) => widths.set(field.key, this.columns.widths[column]));
    change();
    arrangement.arrange();
    this.fields = arrangement.fields;
    this.columns.set(this.fields.map((field) => widths.get(field.key) ?? 0));
    const column = this.fields.findIndex((field) => field.key === key);
    selection.set({ ...selection.active, ...(column >= 0 && { column }) });
    selection.confine(this.viewport.rowCount, this.fields.length);
    this.element.requestUpdate();
  }

  columnOf(key: string | null | undefined): number {
    const { hidden } = this.arrangement;
    if (key && hidden.has(key)) this.rearrange(() => hidden.delete(key));
    return this.fields.findIndex((field) => field.key === key);
  }

  toggleMenu(column: number): void {
    this.revealColumn(column);
    this.menu.toggle(this.fields[column]);
  }

  hostConnected(): void {
    this.element.requestUpdate();
  }

  hostDisconnected(): void {
    this.viewport.attach((this.attached = undefined));
    this.typing.close();
  }

  hostUpdated(): void {
    const { step, review } = this.flow.state;
    const scroller = this.element.isConnected ? this.scroller.value : undefined;
    if (scroller !== this.attached) this.viewport.attach((this.attached = scroller));
    if (scroller && step === 'review' && review) {
      this.cache.want(this.viewport.rows, review);
      this.bars.update(review);
    } else {
      this.cache.clear();
      this.typing.close();
      this.menu.close();
    }
    this.viewport.drawn();
    this.menu.place();
    if (this.editor.isOpen) this.editor.placeList();
  }

  /** Settles when the rows in view are those of the present state. */
  async ready(): Promise<void> {
    await this.element.updateComplete;
    await this.cache.ready();
  }

  tell(...message: Message[]): void {
    this.message = message.length > 0 ? message : undefined;
    this.element.requestUpdate();
  }

  /** Takes in the state that is about to be drawn. */
  update(review: ReviewState): void {
    const before = this.review;
    const otherPlan = review.plan !== before?.plan;
    if (otherPlan) this.editor.close();
    else if (review.query !== before.query) this.editor.commit();
    this.review = review;
    this.viewport.rowCount = review.listed;
    if (otherPlan) {
      this.arrangement.arrange(mappedFields(review.plan).map(({ field }) => field));
      this.fields = this.arrangement.fields;
      this.fitted = false;
      this.fit();
    }
    if (otherPlan || review.query !== before.query) {
      // Whoever sorts or filters a column is looking at that column.
      const differs = (part: (query: GridQuery) => unknown): boolean =>
        otherPlan || JSON.stringify(part(review.query)) !== JSON.stringify(part(before.query));
      const isByColumn =
        differs(({ sort, values }) => [sort, values]) && !differs(({ filter, problem }) => [filter, problem]);
      this.cache.clear();
      this.selection.set({ position: 0, column: isByColumn ? this.selection.active.column : 0 });
      this.viewport.scrollTo(0);
      this.seekIssue = !isByColumn;
      this.message = undefined;
      // Picks are of rows that can be seen.
      if (differs((query) => ({ ...query, sort: undefined, forms: undefined }))) this.picks.clear();
    }
    if (review.counts.all !== before?.counts.all) this.picks.clear();
    // Old values come beside the new ones.
    const isLookedUp = review.counts.changed > 0 && review.counts.pending === 0;
    if (isLookedUp && (!before?.counts.changed || review.query !== before.query)) this.fitted = false;
    this.followForms();
    this.selection.confine(review.listed, this.fields.length);
  }

  moveTo(place: Place, extend = false): void {
    const { selection, viewport } = this;
    this.select(extend ? selection.active : place, place);
    const { position, column } = selection.extent;
    this.revealColumn(column);
    viewport.revealRow(position);
  }

  select(active: Place, extent: Place): void {
    this.seekIssue = false;
    this.message = undefined;
    this.editor.commit();
    this.selection.set(active);
    this.selection.set(extent, true);
    this.selection.confine(this.viewport.rowCount, this.fields.length);
    this.element.requestUpdate();
  }

  async goTo(place: Place, extent = place): Promise<void> {
    await this.ready();
    if (this.editor.isOpen) return;
    this.moveTo(place);
    this.select(place, extent);
    this.editor.focus();
  }

  resize(column: number, width: number | undefined): void {
    this.columns.resize(column, width ?? this.neededWidths(this.cache.rows)[column]);
    this.element.requestUpdate();
  }

  navigate(event: KeyboardEvent): boolean {
    const { active, extent } = this.selection;
    const place = destination(
      event,
      event.shiftKey ? extent : active,
      this.viewport.rowsPerPage,
      this.isRightToLeft,
    );
    const beside = active.column + (event.shiftKey ? -1 : 1);
    const widen = event.altKey && event.shiftKey && { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (place) this.moveTo(place, event.shiftKey);
    else if (widen)
      this.resize(
        active.column,
        this.columns.widths[active.column] + widen * this.viewport.direction * RESIZE_STEP,
      );
    else if (event.key === 'ArrowDown') this.editor.openHelper();
    else if (event.key === 'Enter' || event.key === 'F2') this.editor.open();
    // From either end of a row, Tab leaves the grid.
    else if (event.key === 'Tab' && this.hasRows && beside in this.fields)
      this.moveTo({ ...active, column: beside });
    else return false;
    return true;
  }

  render(review: ReviewState): TemplateResult {
    const { viewport, columns, fields, arrangement, selection, pointer } = this;
    const { rows } = viewport;
    const inView = columns.inView(viewport.left, viewport.width);
    const frozen = listOf({ start: 0, end: this.frozenCount });
    inView.start = Math.max(inView.start, frozen.length);
    const layout = {
      fields,
      arrangement,
      columns: [...frozen, ...listOf(inView)],
      frozen: frozen.map((at) => this.numberWidth + columns.startOf(at)),
      selection,
      picks: this.isReadOnly ? undefined : this.picks,
    };
    const headings = {
      query: review.query,
      menuOf: this.menu.key,
      areAllPicked: review.listed > 0 && this.picks.count >= review.listed,
      bar: (at: number) => this.bars.render(review, fields[at].key, arrangement.positions[at]),
    };
    const pixels = (some: number[]): string[] => some.map((at) => `${columns.widths[at]}px`);
    const { position, column } = selection.active;
    const drawn = position >= rows.start && position < rows.end && layout.columns.includes(column);
    const sizes = {
      'row-height': `${ROW_HEIGHT}px`,
      'head-height': `${HEADER_HEIGHT}px`,
      'number-width': `${this.numberWidth}px`,
      widths: [
        ...pixels(frozen),
        `${columns.startOf(inView.start) - columns.startOf(frozen.length)}px`,
        ...pixels(listOf(inView)),
      ].join(' '),
      'first-track': String(frozen.length + 3),
      'full-width': `${this.numberWidth + columns.total}px`,
      'full-height': `${HEADER_HEIGHT + viewport.contentHeight}px`,
      'rows-top': `${HEADER_HEIGHT + viewport.offsetOf(rows.start)}px`,
      'box-top': `${HEADER_HEIGHT + viewport.offsetOf(Math.max(rows.start - 1, Math.min(position, rows.end)))}px`,
      'box-start': `${this.numberWidth + columns.startOf(column) + (column < frozen.length ? viewport.left : 0)}px`,
      'box-layer': column < frozen.length ? '2' : '1',
      'box-width': `${columns.widths[column]}px`,
    };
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
            aria-readonly=${this.isReadOnly}
            aria-rowcount=${viewport.rowCount + 1}
            aria-colcount=${fields.length + 1}
            @pointerdown=${(event: PointerEvent) => pointer.down(event)}
            @pointermove=${(event: PointerEvent) => pointer.move(event)}
            @mousedown=${(event: MouseEvent) => pointer.press(event)}
            @click=${(event: MouseEvent) => pointer.click(event)}
            @dblclick=${(event: MouseEvent) => pointer.doubleClick(event)}
          >
            ${headerRow(layout, headings)}
            <div role="rowgroup">${listOf(rows).map((at) => dataRow(layout, at, this.cache.at(at)))}</div>
          </div>
          ${this.editor.render(drawn ? cellId(position, column) : undefined, this.events)}
        </div>
      </div>
      ${this.menu.render(review)}${this.typing.render()}`;
  }

  private get numberWidth(): number {
    return (this.isReadOnly ? 32 : 48) + 8 * String((this.review?.counts.total ?? 0) + 100).length;
  }

  private get frozenCount(): number {
    const { pinnedCount } = this.arrangement;
    return this.columns.startOf(pinnedCount) <= (this.viewport.width - this.numberWidth) * MOST_FROZEN
      ? pinnedCount
      : 0;
  }

  private get room(): number {
    return (this.scroller.value?.clientWidth || this.viewport.width) - this.numberWidth;
  }

  private get font(): string {
    const { fontSize, fontFamily } = getComputedStyle(this.scroller.value ?? this.element);
    return `${fontSize} ${fontFamily}`;
  }

  private fit(): void {
    this.columns.set(this.neededWidths(this.fitted ? this.cache.rows : []));
  }

  private neededWidths(rows: ShownRow[]): number[] {
    const cells = rows.map((row) => this.arrangement.positions.map((position) => row.cells[position]));
    return this.columns.needed(this.fields, cells, this.font, this.room);
  }

  private revealColumn(column: number): void {
    const { columns, frozenCount } = this;
    if (column >= frozenCount)
      this.viewport.revealColumn(
        columns.startOf(column),
        columns.startOf(column + 1),
        this.numberWidth,
        columns.startOf(frozenCount),
      );
  }

  private followForms(): void {
    const { review, setup, configuration } = this.flow;
    const locale = setup.options.locale ?? configuration.store.wording.language;
    const forms = configuration.store.speak(() => ({
      locale,
      language: currentLanguage(),
      browser: languageTag(navigator.language),
      yes: t('values.true'),
      no: t('values.false'),
    }));
    if (JSON.stringify(forms) === JSON.stringify(review.forms)) return;
    review.forms = forms;
    this.cache.outdate();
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
    if (this.seekIssue && !this.editor.isOpen) this.goToFirstIssue();
    this.element.requestUpdate();
  }

  private goToFirstIssue(): void {
    const { review, message } = this;
    const [chosen] = review?.groups.find(({ id }) => id === review.query.problem)?.fields ?? [];
    const firstScreen = this.cache.rows.slice(0, this.viewport.rowsPerPage);
    const position = chosen
      ? 0
      : firstScreen.findIndex(({ issues }) => issues.some(({ level }) => level === 'error'));
    const field = chosen ?? firstScreen[position]?.issues.find(({ level }) => level === 'error')?.field;
    this.seekIssue = false;
    if (position >= 0) this.moveTo({ position, column: this.columnOf(field) });
    this.message = message;
  }

  private keyDown(event: KeyboardEvent): void {
    if (event.isComposing || event.key === 'Process') return;
    const { editor } = this;
    if (editor.isOpen ? editor.key(event) : this.commands.key(event) || this.navigate(event))
      event.preventDefault();
  }
}
