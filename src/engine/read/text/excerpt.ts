import { decode } from '../encoding/decode.js';
import type { MaskedText } from './mask.js';

/** Outside UTF-16, no byte below this is ever part of a longer character. Line ends and commas are below it. */
export const FIRST_TRAIL_BYTE = 0x30;

export function isUtf16(encoding: string): boolean {
  return encoding.startsWith('utf-16');
}

/** Some text of a file. A position in it is a *cut* if it is at either end, or follows a line end or a comma. */
export interface Excerpt {
  readonly text: string;
  /** Set if `text` is masked. */
  readonly mask?: MaskedText;
  /** The file ends where this does. */
  readonly isLast: boolean;
  /** How many bytes come before a cut. */
  offsetOf(cut: number): number;
  /**
   * Which of the records that start at these cuts hold bad bytes; one more cut ends the last record.
   * A replacement character that the file itself spells out is not damage.
   */
  damagedRecords(cuts: number[]): number[];
}

export function maskedExcerpt(mask: MaskedText, isLast: boolean): Excerpt {
  return { text: mask.text, mask, isLast, offsetOf: (cut) => cut, damagedRecords: () => [] };
}

/** An excerpt in any encoding. It finds a cut's byte offset by counting the line ends or commas before it. */
export class DecodedExcerpt implements Excerpt {
  /** The cut that was looked up last, so that going through cuts from the end takes one pass. */
  private known?: { position: number; offset: number };

  constructor(
    readonly text: string,
    readonly isLast: boolean,
    private readonly bytes: Uint8Array,
    private readonly encoding: string,
    private readonly isDamaged: boolean,
  ) {}

  offsetOf(cut: number): number {
    const { text, bytes } = this;
    if (cut === text.length) return bytes.length;
    if (cut === 0 || isUtf16(this.encoding)) return cut * 2;

    const from = this.known && this.known.position >= cut ? this.known : undefined;
    let position = from?.position ?? text.length;
    let offset = from?.offset ?? bytes.length;
    while (position >= cut) {
      position = text.lastIndexOf(text[cut - 1], position - 1);
      offset = bytes.lastIndexOf(text.charCodeAt(cut - 1), offset - 1);
    }
    this.known = { position: cut, offset: offset + 1 };
    return offset + 1;
  }

  damagedRecords(cuts: number[]): number[] {
    const damaged: number[] = [];
    if (!this.isDamaged) return damaged;
    for (let record = cuts.length - 2; record >= 0; record--) {
      if (!this.text.slice(cuts[record], cuts[record + 1]).includes('\uFFFD')) continue;
      const end = this.offsetOf(cuts[record + 1]);
      const bytes = this.bytes.subarray(this.offsetOf(cuts[record]), end);
      if (decode(bytes, this.encoding).damaged) damaged.push(record);
    }
    return damaged;
  }
}
