/** Finds the next place of one mark in a text. It remembers its answer, or a rare mark would be searched for again and again. */
export class Finder {
  private from = 0;
  private found = -1;

  constructor(
    private readonly text: string,
    private readonly mark: string,
  ) {}

  /** The text's length if there is no further mark, or the mark is empty. */
  next(from: number): number {
    if (from > this.found || from < this.from) {
      const at = this.mark === '' ? -1 : this.text.indexOf(this.mark, from);
      this.from = from;
      this.found = at < 0 ? this.text.length : at;
    }
    return this.found;
  }
}
