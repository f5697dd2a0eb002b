/** In bytes, for each key: about a million e-mail addresses. */
const MOST_ROOM = 40 * 2 ** 20;
const ROOM_FOR_A_ROW = 64;
/** Stands before the two bytes of any other character than ASCII. */
const WIDE = 0x80;

/**
 * One key's values in the first rows of a file, as a pass over all rows met them. They spare the second pass that
 * would otherwise confirm the duplicates. They are bytes, since strings would linger long after `drop`.
 */
export class KeptValues {
  /** How many rows, from the first on, have their value here. */
  length = 0;
  private bytes: Uint8Array;
  private starts: Uint32Array;

  constructor(rows: number) {
    this.bytes = new Uint8Array(Math.min(rows * ROOM_FOR_A_ROW, MOST_ROOM));
    this.starts = new Uint32Array(Math.min(rows, MOST_ROOM / 16) + 1);
  }

  /** Rows must come in order, and once: anything else means that values have changed. Gives whether it was kept. */
  add(index: number, value = ''): boolean {
    if (index < this.length) this.drop();
    const { bytes, starts } = this;
    if (index > this.length || index + 1 >= starts.length) return false;
    let end = starts[index];
    if (end + 3 * value.length > bytes.length) return false;
    for (let at = 0; at < value.length; at++) {
      const code = value.charCodeAt(at);
      if (code >= WIDE) {
        bytes[end++] = WIDE;
        bytes[end++] = code >> 8;
      }
      bytes[end++] = code;
    }
    starts[++this.length] = end;
    return true;
  }

  get(index: number): string {
    const { bytes, starts } = this;
    let value = '';
    for (let at = starts[index]; at < starts[index + 1]; at++) {
      value += String.fromCharCode(bytes[at] === WIDE ? (bytes[++at] << 8) | bytes[++at] : bytes[at]);
    }
    return value;
  }

  areSame(one: number, other: number): boolean {
    const { bytes, starts } = this;
    const [start, otherStart] = [starts[one], starts[other]];
    const size = starts[one + 1] - start;
    if (size !== starts[other + 1] - otherStart) return false;
    for (let at = 0; at < size; at++) if (bytes[start + at] !== bytes[otherStart + at]) return false;
    return true;
  }

  drop(): void {
    // Where the runtime has this, it frees the memory at once.
    (this.bytes.buffer as { transfer?(length: number): unknown }).transfer?.(0);
    this.bytes = new Uint8Array(0);
    this.starts = new Uint32Array(0);
    this.length = 0;
  }
}
