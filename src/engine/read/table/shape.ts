import { count, looksIn, type Line, type Look } from './lines.js';

/** What a table's rows are usually like, going by its first ones. */
export class RowShape {
  /** By column: what most of its filled cells look like. */
  readonly looks: Look[] = [];
  /** The columns that most rows fill, rising. */
  readonly usual: number[] = [];

  constructor(private readonly lines: Line[]) {
    for (const column of new Set(lines.flatMap(({ cells }) => [...cells.keys()].filter((at) => cells[at])))) {
      const looks = looksIn(lines, column);
      this.looks[column] =
        [...new Set(looks)].find((look) => count(looks, (each) => each === look) * 2 > looks.length) ??
        'blank';
      if (this.share(column) >= 0.6) this.usual.push(column);
    }
    this.usual.sort((a, b) => a - b);
  }

  columnsOf(look: Look): number[] {
    return this.looks.flatMap((each, column) => (each === look ? column : []));
  }

  isTyped(column: number): boolean {
    return !['blank', 'text'].includes(this.looks[column] ?? 'blank');
  }

  /** How many of these cells are words where the table has dates, numbers or addresses, or another such value. */
  misfits(looks: Look[]): number {
    return count(
      looks,
      (look, column) => this.isTyped(column) && look !== 'blank' && look !== this.looks[column],
    );
  }

  /** Whether a line lacks something other than a number that rows usually have. */
  lacks({ cells, looks }: Line): boolean {
    return (
      this.misfits(looks) > 0 ||
      this.usual.some((column) => !cells[column] && this.looks[column] !== 'number')
    );
  }

  private share(column: number): number {
    return count(this.lines, ({ cells }) => cells[column]) / this.lines.length;
  }
}
