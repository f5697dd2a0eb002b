import type { Excerpt } from './excerpt.js';
import { RECORD_SIZE_LIMIT, recordTooLong } from './limits.js';
import type { TextSource } from './source.js';

export const BLOCK_SIZE = 128 * 1024;

/** All that a parser needs to know of what came before a block. */
interface Place {
  row: number;
}

/**
 * Parses whole records from the start of `excerpt`, and stops at a cut soon after `enough` characters.
 * An `end` of 0 asks for a longer excerpt. The same excerpt and place always give the same result.
 */
export type BlockParser<P extends Place, Content> = (
  excerpt: Excerpt,
  place: P,
  enough: number,
  /** Where the excerpt starts in the file. */
  offset: number,
) => { content: Content; end: number; next: P };

/** Finds a file's blocks in order, and remembers only where each starts. */
export class BlockIndex<P extends Place, Content> {
  private readonly starts: { offset: number; place: P }[];
  private readonly loading = new Map<number, Promise<Content>>();
  private count = Infinity;

  constructor(
    private readonly source: TextSource,
    first: { offset: number; place: P },
    private readonly parse: BlockParser<P, Content>,
    private readonly blockSize: number,
    /** Whether `parse` can take masked text. */
    private readonly mayMask = false,
  ) {
    this.starts = [first];
  }

  async get(index: number): Promise<Content | undefined> {
    while (index >= this.starts.length && index < this.count) await this.load(this.starts.length - 1);
    return index < this.count ? this.load(index) : undefined;
  }

  shareRead(index: number): number {
    return index + 1 >= this.count ? 1 : (this.starts[index + 1]?.offset ?? 0) / this.source.end;
  }

  private load(index: number): Promise<Content> {
    const content = this.loading.get(index) ?? this.read(index).finally(() => this.loading.delete(index));
    this.loading.set(index, content);
    return content;
  }

  private async read(index: number): Promise<Content> {
    const { offset, place } = this.starts[index];
    // Doubling keeps the work on a long record in proportion to its length.
    for (let size = this.blockSize; ; size = Math.min(size * 2, RECORD_SIZE_LIMIT)) {
      // Limits on length count characters, not bytes, so a long record is never masked.
      const excerpt = await this.source.read(offset, size, this.mayMask && size === this.blockSize);
      const { content, end, next } = this.parse(excerpt, place, this.blockSize, offset);
      if (excerpt.isLast && end === excerpt.text.length) {
        this.count = index + 1;
        return content;
      }
      if (end > 0) {
        const nextOffset = offset + excerpt.offsetOf(end);
        this.starts[index + 1] = { offset: nextOffset, place: next };
        return content;
      }
      if (size >= RECORD_SIZE_LIMIT) throw recordTooLong(place.row);
    }
  }
}
