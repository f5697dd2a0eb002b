import type { Place } from '../../engine/review/view.js';
import type { Commands } from './commands.js';
import type { Editor } from './editor.js';
import type { GridModel } from './model.js';

const CONTROLS = '.opener, .pick';

/** Selecting and resizing with a mouse, a pen or a finger. */
export class Pointer {
  private drag?: (event: PointerEvent) => void;
  private touched = false;

  constructor(
    private readonly grid: GridModel,
    private readonly editor: Editor,
    private readonly commands: Commands,
  ) {}

  /** A finger scrolls, so it selects only by the `mousedown` of a tap. */
  down(event: PointerEvent): void {
    const { grid } = this;
    const target = event.target as HTMLElement;
    const { column = 0 } = placeOf(event);
    this.touched = event.pointerType === 'touch';
    this.drag = undefined;
    if (event.button !== 0 || target.closest(CONTROLS)) return;
    if (target.matches('.resizer')) {
      const [from, width] = [event.clientX, grid.columns.widths[column]];
      target.setPointerCapture(event.pointerId);
      this.drag = ({ clientX }) =>
        grid.resize(column, width + (clientX - from) * (grid.isRightToLeft ? -1 : 1));
    } else if (!this.touched) {
      const start = placeOf(event);
      this.drag = (move) => this.extend(start, placeOf(move));
    }
  }

  move(event: PointerEvent): void {
    if (event.buttons === 1) this.drag?.(event);
    else this.drag = undefined;
  }

  press(event: MouseEvent): void {
    const { grid } = this;
    event.preventDefault();
    if ((event.target as HTMLElement).closest(`.resizer, ${CONTROLS}`)) return;
    const { position, column } = placeOf(event);
    const { active } = grid.selection;
    if (position === undefined && column === undefined) {
      this.editor.commit();
    } else if (position === undefined || column === undefined) {
      const from = event.shiftKey ? active : { position, column };
      grid.select(
        {
          position: position === undefined ? 0 : (from.position ?? 0),
          column: column === undefined ? 0 : (from.column ?? 0),
        },
        { position: position ?? Infinity, column: column ?? Infinity },
      );
    } else if (this.touched && position === active.position && column === active.column) {
      return this.editor.open();
    } else {
      grid.moveTo({ position, column }, event.shiftKey);
    }
    this.editor.focus();
  }

  click(event: MouseEvent): void {
    const control = (event.target as HTMLElement).closest(CONTROLS);
    const { position, column } = placeOf(event);
    if (!control) return;
    this.editor.commit();
    if (column !== undefined) return this.grid.toggleMenu(column);
    this.commands.pick(position, event.shiftKey);
    this.editor.focus();
  }

  doubleClick(event: MouseEvent): void {
    const { position, column } = placeOf(event);
    if (column === undefined || (event.target as HTMLElement).closest(CONTROLS)) return;
    if (position === undefined) this.grid.resize(column, undefined);
    else this.editor.open();
  }

  /** A drag from a row number or a heading takes whole rows or columns. */
  private extend(start: Partial<Place>, now: Partial<Place>): void {
    const { grid } = this;
    const { active, extent } = grid.selection;
    const position = start.position === undefined ? extent.position : (now.position ?? extent.position);
    const column = start.column === undefined ? extent.column : (now.column ?? extent.column);
    if (position === extent.position && column === extent.column) return;
    if (start.position === undefined || start.column === undefined) grid.select(active, { position, column });
    else grid.moveTo({ position, column }, true);
  }
}

/** What is under the pointer: a heading has no position, and a row number no column. */
function placeOf({ target }: MouseEvent): Partial<Place> {
  const number = (name: string): number | undefined => {
    const text = (target as Element).closest(`[data-${name}]`)?.getAttribute(`data-${name}`);
    return text ? Number(text) : undefined;
  };
  return { position: number('position'), column: number('column') };
}
