import { html, type ReactiveController, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { mappedFields } from '../../engine/check/plan.js';
import type { Place, ShownRow } from '../../engine/review/view.js';
import type { PlainField } from '../../engine/schema/types.js';
import type { Flow } from '../../flow/flow.js';
import type { ReviewState } from '../../flow/state/state.js';
import type { Message } from '../../i18n/message.js';
import { t } from '../../i18n/translate.js';
import type { ImporterElement } from '../shell.js';
import { cssVariables } from '../widgets/css-variables.js';
import { cellId, dataRow, headerRow } from './cells.js';
import { Columns } from './columns.js';
import { Commands } from './commands.js';
import { Editor, type GridEvents } from './editor.js';
import type { GridModel } from './model.js';
import { Pointer } from './pointer.js';
import { RowCache } from './row-cache.js';
import { destination, Selection } from './selection.js';
import { HEADER_HEIGHT, listOf, ROW_HEIGHT, Viewport } from './viewport.js';

const RESIZE_STEP = 20;

/** The rows under review, virtualized in both directions. */
export class Grid implements GridModel, ReactiveController {
  fields: PlainField[] = [];
  /** What came of the last command, until the cursor moves. */
  message?: Message[];
  readonly selection = new Selection();
  readonly columns = new Columns();
  readonly editor: Editor;
  readonly commands: Commands;
  private readonly pointer: Pointer;
  private readonly events: GridEvents = {
    keyDown: (event) => this.keyDown(event),
    copy: (event) => this.commands.copy(event, false),
    cut: (event) => this.commands.copy(event, true),
    paste: (event) => this.commands.paste(event),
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
  ) {
    element.addController(this);
    this.editor = new Editor(element, this, flow);
    this.commands = new Commands(this, this.editor, flow);
    this.pointer = new Pointer(this, this.editor);
    this.cache = new RowCache(flow.review, {
      anchor: () => this.selection.active.position,
      loaded: (shift) => this.loaded(shift),
    });
  }

  get activeRow(): ShownRow | undefined {
    return this.cache.at(this.selection.active.position);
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

  hostConnected(): void {
    this.element.requestUpdate();
  }

  hostDisconnected(): void {
    this.viewport.attach((this.attached = undefined));
  }

  hostUpdated(): void {
    const { step, review } = this.flow.state;
    const scroller = this.element.isConnected ? this.scroller.value : undefined;
    if (scroller !== this.attached) this.viewport.attach((this.attached = scroller));
    if (scroller && step === 'review' && review) this.cache.want(this.viewport.rows, review);
    else this.cache.clear();
    this.viewport.drawn();
    if (this.editor.isOpen) this.editor.placeList();
  }

  /** Settles when the rows in view are those of the present state. */
  async ready(): Promise<void> {
    await this.element.updateComplete;
    await this.cache.ready();
  }

  tell(...message: Message[]): void {
    this.message = message;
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
      this.fields = mappedFields(review.plan).map(({ field }) => field);
      this.fitted = false;
      this.message = undefined;
      this.fit();
    }
    if (otherPlan || review.query !== before.query) {
      this.cache.clear();
      this.selection.set({ position: 0, column: 0 });
      this.viewport.scrollTo(0);
      this.seekIssue = true;
    }
    this.selection.confine(review.listed, this.fields.length);
  }

  moveTo(place: Place, extend = false): void {
    const { selection, viewport, columns } = this;
    this.select(extend ? selection.active : place, place);
    const { position, column } = selection.extent;
    viewport.revealColumn(columns.startOf(column), columns.startOf(column + 1), this.numberWidth);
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
    this.columns.resize(
      column,
      width ?? this.columns.needed(this.fields, this.cache.rows, this.font, this.room)[column],
    );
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

  render(): TemplateResult {
    const { viewport, columns, fields, selection, pointer } = this;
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
          @dblclick=${(event: MouseEvent) => pointer.doubleClick(event)}
        >
          ${headerRow(layout)}
          <div role="rowgroup">${listOf(rows).map((at) => dataRow(layout, at, this.cache.at(at)))}</div>
        </div>
        ${this.editor.render(drawn ? cellId(position, column) : undefined, this.events)}
      </div>
    </div>`;
  }

  private get numberWidth(): number {
    return 44 + 8 * String((this.review?.counts.total ?? 0) + 100).length;
  }

  private get room(): number {
    return (this.scroller.value?.clientWidth || this.viewport.width) - this.numberWidth;
  }

  private get font(): string {
    const { fontSize, fontFamily } = getComputedStyle(this.scroller.value ?? this.element);
    return `${fontSize} ${fontFamily}`;
  }

  private fit(): void {
    this.columns.set(
      this.columns.needed(this.fields, this.fitted ? this.cache.rows : [], this.font, this.room),
    );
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
    if (position >= 0) this.moveTo({ position, column: this.fields.findIndex(({ key }) => key === field) });
    this.message = message;
  }

  private keyDown(event: KeyboardEvent): void {
    if (event.isComposing || event.key === 'Process') return;
    const { editor } = this;
    if (editor.isOpen ? editor.key(event) : this.commands.key(event) || this.navigate(event))
      event.preventDefault();
  }
}
