/** How many rows each chunk of an import gets: `chunkSize`, or fewer once the host has found chunks too large. */
export class ChunkSizes {
  /** The halves of chunks that were too large. They come first. */
  private readonly halves: number[] = [];
  private limit = Infinity;
  /** The size of the latest full chunk that was too large. */
  private refusedFull?: number;

  get isChanged(): boolean {
    return this.refusedFull !== undefined;
  }

  /** One long row is no reason to slow the rest, so all chunks shrink only when a second full one is too large. */
  split(size: number, chunkSize: number): void {
    const half = Math.ceil(size / 2);
    const isFull = size === Math.min(chunkSize, this.limit);
    if (isFull && size === this.refusedFull) this.limit = half;
    if (isFull || !this.isChanged) this.refusedFull = size;
    if (size > 1) this.halves.unshift(half, size - half);
  }

  /** Cuts this many rows into chunks. */
  plan(rows: number, chunkSize: number): { start: number; count: number }[] {
    const chunks = [];
    for (let start = 0; start < rows; start += chunks[chunks.length - 1].count) {
      const size: number = this.halves[chunks.length] ?? Math.min(chunkSize, this.limit);
      chunks.push({ start, count: Math.min(size, rows - start) });
    }
    return chunks;
  }

  /** The first chunk of the plan has been made. */
  advance(): void {
    this.halves.shift();
  }
}
