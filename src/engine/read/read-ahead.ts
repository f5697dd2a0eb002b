import { readBytes, readInto } from './bytes.js';

/** In a browser each read costs milliseconds, whatever its size. */
const PIECES_AT_A_TIME = 32;
/** The first pieces are fetched one by one, since a preview needs no more. */
const FIRST_PIECES = 12;
const LARGEST_PIECE = 2 ** 18;

interface Stretch {
  start: number;
  end: number;
  bytes: Promise<Uint8Array<ArrayBuffer>>;
}

/** Reads pieces of a file. While they are asked for in order, it fetches many at once, and ahead of need. */
export class ReadAhead {
  private stretches: Stretch[] = [];
  private passed?: Stretch;
  private lastStart = -Infinity;

  constructor(
    private readonly file: Blob,
    private readonly end: number,
  ) {}

  /** Calls `use` with the bytes, which it must not keep: their memory is used again. */
  read<T>(start: number, size: number, use: (bytes: Uint8Array) => T): Promise<T> {
    const end = Math.min(start + size, this.end);
    const isOnward = start > this.lastStart && start <= this.lastStart + 2 * size;
    this.lastStart = start;
    const at = this.stretches.findIndex((stretch) => stretch.start <= start && end <= stretch.end);
    if ((at < 0 && !isOnward) || size > LARGEST_PIECE) return readBytes(this.file, start, end).then(use);

    if (at > 0) this.passed = this.stretches[0];
    this.stretches = at < 0 ? [this.fetch(start, FIRST_PIECES * size)] : this.stretches.slice(at);
    const [stretch, following] = this.stretches;
    const isPastHalf = end > (stretch.start + stretch.end) / 2;
    // Stretches overlap, so that every piece lies within one of them.
    if (!following && isPastHalf && stretch.end < this.end)
      this.stretches.push(this.fetch(Math.max(start, stretch.end - size), PIECES_AT_A_TIME * size));
    return stretch.bytes.then(
      (bytes) => use(bytes.subarray(start - stretch.start, end - stretch.start)),
      (error: unknown) => {
        this.stretches = [];
        throw error;
      },
    );
  }

  /** Browsers are slow to free such memory, so that of a passed stretch is used again, once its readers are done. */
  private fetch(start: number, length: number): Stretch {
    const { passed } = this;
    this.passed = undefined;
    const end = Math.min(start + length, this.end);
    const fill = (spare?: Uint8Array<ArrayBuffer>): Stretch['bytes'] =>
      readInto(spare?.buffer, this.file, start, end);
    const bytes = passed ? passed.bytes.then(fill, () => fill()) : fill();
    // A read ahead may never be awaited. If it is, the caller gets the error.
    bytes.catch(() => undefined);
    return { start, end, bytes };
  }
}
