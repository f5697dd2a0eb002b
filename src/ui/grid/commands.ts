import { fieldsOf, type Operation } from '../../engine/recipe/recipe.js';
import { runsOf, unite } from '../../engine/recipe/row-set.js';
import type { Place, ShownRow } from '../../engine/review/view.js';
import { typeOf } from '../../engine/schema/field-types.js';
import type { ReviewStatus } from '../../engine/session/session.js';
import { ignore } from '../../flow/abortable.js';
import type { Flow } from '../../flow/flow.js';
import type { Message } from '../../i18n/message.js';
import { inputOf } from './cells.js';
import { chordOf } from './chords.js';
import type { Editor } from './editor.js';
import type { GridModel } from './model.js';
import { clipboardFormats, parseCells } from './tsv.js';
import { listOf, type Span } from './viewport.js';

/** More is what Download is for. */
const MOST_COPIED = 200_000;

/** What a spreadsheet does to the selection, by key or by button. */
export class Commands {
  constructor(
    private readonly grid: GridModel,
    private readonly editor: Editor,
    private readonly flow: Flow,
  ) {}

  /** Runs the command that a key stands for, if any. */
  key(event: KeyboardEvent): boolean {
    const { grid } = this;
    const { active } = grid.selection;
    const commands: Record<string, (() => unknown) | undefined> = {
      delete: () => this.clear(),
      backspace: () => this.clear(),
      'ctrl+delete': () => this.deleteRows(),
      'ctrl+backspace': () => this.deleteRows(),
      'ctrl+enter': () => this.addRow(),
      'ctrl+d': () => this.fillDown(),
      'ctrl+a': () => grid.select({ position: 0, column: 0 }, { position: Infinity, column: Infinity }),
      'shift+ ': () => grid.select({ ...active, column: 0 }, { ...grid.selection.extent, column: Infinity }),
      'ctrl+ ': () =>
        grid.select({ ...active, position: 0 }, { ...grid.selection.extent, position: Infinity }),
    };
    const command = commands[chordOf(event)];
    command?.();
    return command !== undefined;
  }

  clear(): void {
    this.apply(this.setter(''));
  }

  /** Copies the selection's first row down through it; with one row selected, the row above into it. */
  fillDown(): void {
    const { start, end } = this.grid.selection.rows;
    const from = end - start > 1 ? start : start - 1;
    if (from < 0) return;
    const keys = this.selectedKeys();
    this.apply(async () => {
      const [source] = await this.flow.review.page(from, 1);
      const texts = Object.fromEntries(keys.map(([key, column]) => [key, inputOf(source.cells[column])]));
      return [{ type: 'set', rows: await this.flow.review.rowsAt(from + 1, end - from - 1), texts }];
    });
  }

  deleteRows(): void {
    const { grid } = this;
    this.editor.commit();
    const { start, end } = grid.selection.rows;
    const rows = this.flow.review.rowsAt(start, end - start);
    this.apply(async () => [{ type: 'delete', rows: await rows }]);
    grid.selection.set({ ...grid.selection.active, position: start });
  }

  addRow(): void {
    if (!this.flow.state.review?.checked || this.grid.isReadOnly) return;
    this.editor.commit();
    const added = this.flow.review.apply([{ type: 'add', count: 1 }]);
    this.editor.holdUntil(added.then(() => this.grid.goTo({ position: Infinity, column: 0 }), ignore));
  }

  undo(): void {
    this.flow.review
      .undo()
      .then((step) => this.reveal(step))
      .catch(ignore);
  }

  redo(): void {
    this.flow.review
      .redo()
      .then((step) => this.reveal(step))
      .catch(ignore);
  }

  goToIssue(step: 1 | -1, from = this.grid.selection.active): void {
    this.editor.commit();
    const found = this.flow.review.nextIssue(from, step);
    found.then(
      (place) => (place ? this.grid.goTo(place) : this.grid.tell({ key: 'grid.noProblems' })),
      ignore,
    );
  }

  copy(event: ClipboardEvent, cut: boolean): void {
    event.preventDefault();
    const { grid } = this;
    const { rows, columns } = grid.selection;
    const positions = listOf(columns);
    if ((rows.end - rows.start) * positions.length > MOST_COPIED)
      return grid.tell({ key: 'grid.tooManyToCopy', params: { count: MOST_COPIED } });
    const textual = positions.map((column) => typeOf(grid.fields[column]).kind === 'text');
    const formats = (page: ShownRow[]): Record<string, string> =>
      clipboardFormats(
        page.map(({ cells }) => positions.map((column) => cells[column].text)),
        textual,
      );

    const loaded = listOf(rows).map((position) => grid.rowAt(position));
    if (loaded.every((row) => row !== undefined)) {
      for (const [type, text] of Object.entries(formats(loaded))) event.clipboardData?.setData(type, text);
      if (cut) this.clear();
      return;
    }
    // The event cannot wait for rows that are out of view, but the newer clipboard can.
    const all = this.flow.review.page(rows.start, rows.end - rows.start).then(formats);
    const items = ['text/plain', 'text/html'].map(
      (type) => [type, all.then((texts) => new Blob([texts[type]], { type }))] as const,
    );
    const clear = this.setter('');
    Promise.resolve()
      .then(() => navigator.clipboard.write([new ClipboardItem(Object.fromEntries(items))]))
      .then(
        () => (cut ? this.apply(clear) : grid.tell({ key: 'grid.copied' })),
        () => grid.tell({ key: 'grid.notCopied' }),
      );
  }

  /** One cell fills the selection. More go from its corner, into new rows where the list ends. */
  paste(event: ClipboardEvent): void {
    event.preventDefault();
    const { grid, flow } = this;
    const text = event.clipboardData?.getData('text/plain');
    if (!text || grid.isReadOnly) return;
    // The selection may have moved by the time the text has been read.
    const { rows, columns } = grid.selection;
    const start = { position: rows.start, column: columns.start };
    let end: Place | undefined;
    const pasted = flow.review.apply(async (review) => {
      const cells = await parseCells(text);
      const width = cells.reduce((widest, row) => Math.max(widest, row.length), 0);
      if (cells.length === 1 && width === 1)
        return review.listed > 0 ? this.setter(cells[0][0], { rows, columns })() : [];
      if (start.column + width > grid.fields.length)
        return this.refuse({ key: 'grid.tooWide', params: { count: width } });
      if (!review.checked) return this.refuse({ key: 'grid.notYet' });
      end = { position: start.position + cells.length - 1, column: start.column + width - 1 };
      return this.blockAt(start, cells, width, review);
    });
    pasted.then(() => end && grid.goTo(start, end), ignore);
  }

  private refuse(message: Message): Operation[] {
    this.grid.tell(message);
    return [];
  }

  private async blockAt(
    { position, column }: Place,
    cells: string[][],
    width: number,
    { listed, nextRow }: ReviewStatus,
  ): Promise<Operation[]> {
    const texts = Object.fromEntries(
      this.grid.fields
        .slice(column, column + width)
        .map(({ key }, at) => [key, cells.map((row) => row[at] ?? '')]),
    );
    const rows = await this.flow.review.rowsAt(position, cells.length);
    const count = position + cells.length - listed;
    if (count <= 0) return [{ type: 'set', rows, texts }];
    return [
      { type: 'add', count },
      { type: 'set', rows: unite([rows, [[nextRow, nextRow + count - 1]]]), texts },
    ];
  }

  private selectedKeys(columns = this.grid.selection.columns): [key: string, column: number][] {
    return listOf(columns).map((column) => [this.grid.fields[column].key, column]);
  }

  private setter(
    text: string,
    area: { rows: Span; columns: Span } = this.grid.selection,
  ): () => Promise<Operation[]> {
    const { start, end } = area.rows;
    const rows = this.flow.review.rowsAt(start, end - start);
    const texts = Object.fromEntries(this.selectedKeys(area.columns).map(([key]) => [key, text]));
    return async () => [{ type: 'set', rows: await rows, texts }];
  }

  private apply(operations: () => Promise<Operation[]>): void {
    if (this.flow.state.review?.listed && !this.grid.isReadOnly)
      this.flow.review.apply(operations).catch(ignore);
  }

  /** Shows where a step that was undone or redone begins. */
  private async reveal([operation]: Operation[]): Promise<void> {
    if (!operation || operation.type === 'add' || !operation.rows) return;
    const { grid } = this;
    const [[row]] = runsOf(operation.rows);
    const column = grid.fields.findIndex(({ key }) => key === fieldsOf(operation)?.[0]);
    const position = await this.flow.review.positionOf(row);
    await grid.goTo({ position, column: column < 0 ? grid.selection.active.column : column });
  }
}
