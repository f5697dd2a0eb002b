import type { ShownCell } from '../../../engine/review/page.js';
import type { PlainField } from '../../../engine/schema/types.js';
import type { Span } from '../viewport.js';

const NARROWEST = 72;
/** Room to type in, where there is nothing yet to measure. */
const EMPTY_TABLE_WIDTH = 200;
const SMALLEST_BY_HAND = 40;
const WIDEST = 340;
/** A cell's padding, and room for the mark of an issue. */
const MARGIN = 42;
/** What a heading needs beyond that, for its star and its menu. */
const MENU_ROOM = 8;
const SPARE_WIDTH = 200;
/** Text longer than this is past the widest column in any font. */
const LONGEST_MEASURED = 80;

/** The widths of the grid's columns, and which of them are in view. */
export class Widths {
  widths: number[] = [];
  private starts: number[] = [0];

  get total(): number {
    return this.starts[this.widths.length];
  }

  startOf(column: number): number {
    return this.starts[column];
  }

  /** The width that each column needs for its heading and these rows, up to the `room` in view. */
  needed(fields: PlainField[], rows: ShownCell[][], font: string, room: number): number[] {
    const canvas = document.createElement('canvas').getContext('2d');
    const measure = (text: string, weight: number): number => {
      if (!canvas) return text.length * 8;
      canvas.font = `${weight} ${font}`;
      return canvas.measureText(text.slice(0, LONGEST_MEASURED)).width;
    };
    const isEmpty = rows.length > 0 && rows.every((cells) => cells.every(({ text }) => text === ''));
    const least = isEmpty ? Math.min(EMPTY_TABLE_WIDTH, room) : 0;
    return fields.map(({ label }, column) => {
      const longest = rows
        .map((cells) => cells[column])
        .map(({ text, shown = text, before, kept = '' }) => (before ? `${before}  ${shown}` : shown || kept))
        .sort((a, b) => b.length - a.length)
        .slice(0, 3);
      const needed = Math.max(measure(label, 600) + MENU_ROOM, ...longest.map((text) => measure(text, 400)));
      return Math.max(NARROWEST, least, Math.min(WIDEST, room, Math.ceil(needed) + MARGIN));
    });
  }

  inView(left: number, width: number): Span {
    const start = Math.max(
      0,
      this.starts.findLastIndex((at) => at <= left - SPARE_WIDTH),
    );
    const end = this.starts.findIndex((at) => at >= left + width + SPARE_WIDTH);
    return { start, end: end < 0 ? this.widths.length : end };
  }

  resize(column: number, width: number): void {
    this.set(this.widths.with(column, Math.max(SMALLEST_BY_HAND, Math.round(width))));
  }

  set(widths: number[]): void {
    this.widths = widths;
    this.starts = [0];
    for (const width of widths) this.starts.push(this.starts[this.starts.length - 1] + width);
  }
}
