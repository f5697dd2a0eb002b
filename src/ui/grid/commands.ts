import { fieldsOf, type Operation } from '../../engine/recipe/recipe.js';
import { runsOf, type RowSet } from '../../engine/recipe/row-set.js';
import { editableKeys } from '../../engine/schema/access.js';
import { ignore } from '../../flow/abortable.js';
import type { Flow } from '../../flow/flow.js';
import { onlyFor } from '../../flow/state/edits.js';
import { inputOf } from './cells.js';
import { chordOf } from './chords.js';
import type { Editor } from './editor.js';
import type { GridModel } from './model.js';
import { listOf, type Span } from './viewport.js';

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
      'ctrl+shift+ ': () => this.pickSelected(),
      'alt+arrowup': () => grid.toggleMenu(active.column),
      'shift+f10': () => grid.toggleMenu(active.column),
      'ctrl+ ': () =>
        grid.select({ ...active, position: 0 }, { ...grid.selection.extent, position: Infinity }),
    };
    const command = commands[chordOf(event)];
    command?.();
    return command !== undefined;
  }

  clear(): void {
    this.apply(this.clearer());
  }

  /** Copies the selection's first row down through it; with one row selected, the row above into it. */
  fillDown(): void {
    const { start, end } = this.grid.selection.rows;
    const from = end - start > 1 ? start : start - 1;
    if (from < 0) return;
    const keys = this.selectedKeys();
    this.apply(async () => {
      const [source] = await this.flow.review.page(from, 1);
      const texts = Object.fromEntries(
        keys.map(([key, column]) => [key, inputOf(source.cells[this.grid.arrangement.positions[column]])]),
      );
      return [{ type: 'set', rows: await this.flow.review.rowsAt(from + 1, end - from - 1), texts }];
    });
  }

  deleteRows(): void {
    const { grid } = this;
    this.editor.commit();
    const { start, end } = grid.selection.rows;
    const isPicked = grid.picks.count > 0;
    const rows = isPicked ? grid.picks.rows : this.flow.review.rowsAt(start, end - start);
    this.apply(async () => [{ type: 'delete', rows: await rows }]);
    if (!isPicked) grid.selection.set({ ...grid.selection.active, position: start });
    grid.picks.clear();
  }

  /** Ticks or unticks a row, with `extend` all from the last one on, and without a position every listed row. */
  pick(position: number | undefined, extend: boolean): void {
    const { picks } = this.grid;
    const { listed = 0 } = this.flow.state.review ?? {};
    if (position === undefined) return this.setPicked({ start: 0, end: listed }, picks.count < listed);
    const from = (extend ? picks.anchor : undefined) ?? position;
    picks.anchor = position;
    const isPicked = picks.has(this.grid.rowAt(position)?.row ?? 0);
    this.setPicked({ start: Math.min(from, position), end: Math.max(from, position) + 1 }, !isPicked);
  }

  addRow(): void {
    if (!this.flow.state.review?.checked || this.grid.isReadOnly) return;
    this.editor.commit();
    const added = this.flow.review.apply([{ type: 'add', count: 1 }]);
    this.editor.holdUntil(added.then(() => this.grid.goTo({ position: Infinity, column: 0 }), ignore));
  }

  undo(): void {
    this.grid.tell();
    this.flow.review
      .undo()
      .then((step) => this.reveal(step))
      .catch(ignore);
  }

  redo(): void {
    this.grid.tell();
    this.flow.review
      .redo()
      .then((step) => this.reveal(step))
      .catch(ignore);
  }

  goToIssue(step: 1 | -1, from = this.grid.selection.active): void {
    this.editor.commit();
    const { grid } = this;
    const { withHidden, all } = grid.arrangement;
    this.flow.review
      .nextIssue(from, step, withHidden)
      .then(
        (place) =>
          place
            ? grid.goTo({ ...place, column: grid.columnOf(all[withHidden[place.column]].key) })
            : grid.tell({ key: 'grid.noProblems' }),
        ignore,
      );
  }

  /** What empties the cells that are selected now, whenever it is run. */
  clearer(): () => Promise<Operation[]> {
    const { start, end } = this.grid.selection.rows;
    const rows = this.flow.review.rowsAt(start, end - start);
    const texts = Object.fromEntries(this.selectedKeys().map(([key]) => [key, '']));
    return async () => [{ type: 'set', rows: await rows, texts }];
  }

  apply(operations: () => Promise<Operation[]>): void {
    if (this.flow.state.review?.listed && !this.grid.isReadOnly)
      this.flow.review.apply(async () => this.allowed(await operations())).catch(ignore);
  }

  /** Without what they would do to read-only columns, of which the user is told. */
  allowed(operations: Operation[]): Operation[] {
    const { all } = this.grid.arrangement;
    const keys = operations.flatMap((operation) => fieldsOf(operation) ?? []);
    const locked = all.find(({ key, readOnly }) => readOnly && keys.includes(key));
    if (locked) this.grid.tell({ key: 'grid.readOnly', params: { field: locked.label } });
    const editable = editableKeys(all);
    return operations.flatMap((operation) => onlyFor((key) => editable.includes(key), operation) ?? []);
  }

  private selectedKeys(): [key: string, column: number][] {
    return listOf(this.grid.selection.columns).map((column) => [this.grid.fields[column].key, column]);
  }

  private pickSelected(): void {
    const { selection, picks, activeRow, isReadOnly } = this.grid;
    if (activeRow && !isReadOnly) this.setPicked(selection.rows, !picks.has(activeRow.row));
  }

  private setPicked({ start, end }: Span, isPicked: boolean): void {
    const { grid } = this;
    const take = (rows: RowSet): void => {
      grid.picks.set(rows, isPicked);
      grid.tell({ key: 'grid.picked', params: { count: grid.picks.count } });
    };
    const row = end - start === 1 && grid.rowAt(start);
    if (row) take([row.row]);
    else this.flow.review.rowsAt(start, end - start).then(take, ignore);
  }

  /** Shows where a step that was undone or redone begins. */
  private async reveal([operation]: Operation[]): Promise<void> {
    if (!operation || operation.type === 'add' || !operation.rows) return;
    const { grid } = this;
    const [[row]] = runsOf(operation.rows);
    const column = grid.columnOf(fieldsOf(operation)?.[0]);
    const position = await this.flow.review.positionOf(row);
    await grid.goTo({ position, column: column < 0 ? grid.selection.active.column : column });
  }
}
