const PAGE_BITS = 8;
const PAGE_LENGTH = 1 << PAGE_BITS;

/** Texts by number. They are joined in pages, which frees the XML that they were cut from. */
export class TextPool {
  length = 0;
  private readonly pages: ({ text: string; bounds: Uint32Array } | undefined)[] = [];
  private recent: string[] = [];

  add(text: string): number {
    if (this.recent.push(text) === PAGE_LENGTH) this.closePage();
    return this.length++;
  }

  get(id: number): string {
    const page = this.pages[id >> PAGE_BITS];
    const at = id & (PAGE_LENGTH - 1);
    return page ? page.text.slice(page.bounds[at], page.bounds[at + 1]) : this.recent[at];
  }

  lengthOf(id: number): number {
    const page = this.pages[id >> PAGE_BITS];
    const at = id & (PAGE_LENGTH - 1);
    return page ? page.bounds[at + 1] - page.bounds[at] : this.recent[at].length;
  }

  private closePage(): void {
    const bounds = new Uint32Array(PAGE_LENGTH + 1);
    this.recent.forEach((text, at) => (bounds[at + 1] = bounds[at] + text.length));
    this.pages.push({ text: this.recent.join(''), bounds });
    this.recent = [];
  }
}
