import { readBytes } from '../bytes.js';

/** In a browser each read costs a round trip to another process, whatever its size. */
const BLOCKS_AT_A_TIME = 8;

interface Stretch {
  start: number;
  end: number;
  bytes: Promise<Uint8Array>;
}

/** Reads a file's bytes. While they are asked for in order, it fetches many blocks at once, and ahead of need. */
export class ReadAhead {
  private stretches: Stretch[] = [];
  private lastStart = -Infinity;

  constructor(
    private readonly file: Blob,
    private readonly end: number,
  ) {}

  async read(start: number, size: number): Promise<Uint8Array> {
    const end = Math.min(start + size, this.end);
    const isOnward = start > this.lastStart && start <= this.lastStart + 2 * size;
    this.lastStart = start;
    const at = this.stretches.findIndex((stretch) => stretch.start <= start && end <= stretch.end);
    if (at < 0 && !isOnward) return readBytes(this.file, start, end);

    this.stretches = at < 0 ? [this.fetch(start, size)] : this.stretches.slice(at);
    const [stretch, following] = this.stretches;
    // They overlap, so that every block lies within one.
    if (!following && stretch.end < this.end)
      this.stretches.push(this.fetch(Math.max(start, stretch.end - size), size));
    try {
      return (await stretch.bytes).subarray(start - stretch.start, end - stretch.start);
    } catch (error) {
      this.stretches = [];
      throw error;
    }
  }

  private fetch(start: number, blockSize: number): Stretch {
    const end = Math.min(start + BLOCKS_AT_A_TIME * blockSize, this.end);
    const bytes = readBytes(this.file, start, end);
    // Whoever asks for these bytes gets the error; nobody may.
    bytes.catch(() => undefined);
    return { start, end, bytes };
  }
}
