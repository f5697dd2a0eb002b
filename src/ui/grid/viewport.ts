export const ROW_HEIGHT = 28;
export const HEADER_HEIGHT = 34;
/** Browsers cap an element's height, the lowest near 17M px. Past this, the scrollbar is scaled. */
const TALLEST = 8_000_000;
const SPARE_ROWS = 4;

export interface Span {
  start: number;
  /** Not included. */
  end: number;
}

export function listOf({ start, end }: Span): number[] {
  return Array.from({ length: Math.max(0, end - start) }, (_, at) => start + at);
}

/** Which rows are in view. `top` counts as if every row had its height, however the scrollbar is scaled. */
export class Viewport {
  rowCount = 0;
  left = 0;
  width = 1024;
  private top = 0;
  private height = 480;
  private scroller?: HTMLElement;
  /** Where we last put the scrollbar, to tell our own scrolling from the user's. */
  private scrollTop = 0;
  private isLeftDue = false;
  private resizes?: ResizeObserver;

  constructor(private readonly changed: () => void) {}

  /** The height of the scrolled content, header aside. */
  get contentHeight(): number {
    return Math.min(this.rowCount * ROW_HEIGHT, TALLEST);
  }

  get rowsPerPage(): number {
    return Math.max(1, Math.floor(this.height / ROW_HEIGHT));
  }

  get rows(): Span {
    const first = Math.floor(this.clamped(this.top) / ROW_HEIGHT);
    return {
      start: Math.max(0, first - SPARE_ROWS),
      end: Math.min(this.rowCount, first + this.rowsPerPage + SPARE_ROWS),
    };
  }

  /** Where a row is drawn in the scrolled content, from below the header. */
  offsetOf(position: number): number {
    return position * ROW_HEIGHT - (this.scale === 1 ? 0 : this.clamped(this.top) - this.scrollTop);
  }

  /** Follows this element's size and scrolling, and puts it back where it was, since moving it resets that. */
  attach(scroller: HTMLElement | undefined): void {
    this.resizes?.disconnect();
    this.scroller = scroller;
    if (!scroller) return;
    this.resizes = new ResizeObserver(() => {
      if (scroller.clientHeight === 0) return;
      this.width = scroller.clientWidth;
      this.height = scroller.clientHeight - HEADER_HEIGHT;
      scroller.scrollLeft = this.left * this.direction;
      this.scrollTo(this.top);
    });
    this.resizes.observe(scroller);
  }

  scrolled(): void {
    const { scrollTop = 0, scrollLeft = 0 } = this.scroller ?? {};
    if (scrollTop !== this.scrollTop) {
      // Zoom leaves the scrollbar a fraction short of its end, which scaling would make whole rows.
      const atEnd = scrollTop >= this.contentHeight - this.height - 1;
      this.top = this.clamped(atEnd && this.scale > 1 ? Infinity : scrollTop * this.scale);
    }
    this.scrollTop = scrollTop;
    if (!this.isLeftDue) this.left = Math.abs(scrollLeft);
    this.changed();
  }

  /** A scaled scrollbar would make the wheel skip rows. */
  wheeled(event: WheelEvent): void {
    if (
      this.scale === 1 ||
      event.ctrlKey ||
      event.shiftKey ||
      Math.abs(event.deltaX) > Math.abs(event.deltaY)
    )
      return;
    event.preventDefault();
    this.scrollTo(this.top + event.deltaY * [1, ROW_HEIGHT, this.height][event.deltaMode]);
  }

  scrollTo(top: number): void {
    this.top = this.clamped(top);
    if (this.scroller) {
      this.scroller.scrollTop = this.top / this.scale;
      this.scrollTop = this.scroller.scrollTop;
    }
    this.changed();
  }

  /** Keeps the same rows in view when some above them come or go. */
  shift(rows: number): void {
    this.scrollTo(this.top > 0 ? this.top + rows * ROW_HEIGHT : 0);
  }

  revealRow(position: number): void {
    const rowTop = position * ROW_HEIGHT;
    this.scrollTo(Math.min(rowTop, Math.max(this.top, rowTop + ROW_HEIGHT - this.height)));
  }

  /** The row numbers and the pinned columns, of these widths, cover the start of the view. */
  revealColumn(start: number, end: number, numbers: number, pinned: number): void {
    const width = this.scroller?.clientWidth || this.width;
    this.left = Math.max(0, Math.min(start - pinned, Math.max(this.left, end + numbers - width)));
    this.isLeftDue = true;
  }

  /** Called after each draw: the content must have its new width before it can be scrolled there. */
  drawn(): void {
    if (this.isLeftDue && this.scroller) this.scroller.scrollLeft = this.left * this.direction;
    this.isLeftDue = false;
  }

  /** -1 where the page reads from right to left. */
  get direction(): number {
    return this.scroller && getComputedStyle(this.scroller).direction === 'rtl' ? -1 : 1;
  }

  private get scale(): number {
    const full = this.rowCount * ROW_HEIGHT;
    return full <= TALLEST ? 1 : (full - this.height) / (TALLEST - this.height);
  }

  private clamped(top: number): number {
    return Math.max(0, Math.min(top, this.rowCount * ROW_HEIGHT - this.height));
  }
}
