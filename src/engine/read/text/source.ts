import { PlainError } from '../../plain-error.js';
import { readBytes } from '../bytes.js';
import { decode, encodingName } from '../encoding/decode.js';
import { guessEncoding, sniffUnicode } from '../encoding/detect.js';
import { DOS_PAGES } from '../encoding/dos.js';
import { guessedEncoding } from '../encoding/notice.js';
import type { Reading } from '../grid.js';
import type { ReadOptions } from '../options.js';
import { ReadAhead } from '../read-ahead.js';
import { DecodedExcerpt, FIRST_TRAIL_BYTE, isUtf16, maskedExcerpt, type Excerpt } from './excerpt.js';
import { masked, MaskedText } from './mask.js';

const HEAD_SIZE = 64 * 1024;
const LARGEST_HEAD_SIZE = 512 * 1024;
const HEAD_LINES = 10;
const GUESS_SIZE = 256 * 1024;
/** Enough to take in the word that the first accent is part of. */
const GUESS_LEAD = 256;
const CTRL_Z = 0x1a;

export function unusableOption(option: string, value: unknown): PlainError {
  return new PlainError('invalid-option', 'error.unusableReadOption', { option, value: String(value) });
}

/** The WHATWG name for the `encoding` option. */
export function encodingAskedFor(label: string): string {
  const name = encodingName(label);
  if (!name) throw unusableOption('encoding', label);
  return name;
}

/** A file as text. It keeps the encoding in `reading` up to date, with any notice or doubt about it. */
export class TextSource {
  private readonly bytes: ReadAhead;
  private guessing?: Promise<void>;

  private constructor(
    private readonly file: Blob,
    /** Where the text starts and ends in the file: without a byte-order mark or a closing Ctrl-Z. */
    readonly start: number,
    readonly end: number,
    readonly reading: Reading & { encoding: string },
    private isSettled: boolean,
    private readonly edition: ReadOptions['edition'],
  ) {
    this.bytes = new ReadAhead(file, end);
  }

  static async open(file: Blob, { encoding: label, edition }: ReadOptions): Promise<TextSource> {
    const given = label === undefined ? undefined : encodingAskedFor(label);
    const unicode = sniffUnicode(await readBytes(file, 0, 4096));
    const known = given ?? unicode?.encoding;
    const encoding = known ?? 'utf-8';

    const start = unicode?.markLength ?? 0;
    const unit = isUtf16(encoding) ? 2 : 1;
    const last = await readBytes(file, Math.max(start, file.size - unit), file.size);
    const hasCtrlZ = last.includes(CTRL_Z) && last.every((byte) => byte === CTRL_Z || byte === 0);
    const end = file.size - (hasCtrlZ ? last.length : 0);
    const reading: TextSource['reading'] = { format: 'csv', encoding, doubts: [], notices: [] };
    if (DOS_PAGES.has(encoding)) reading.edition = 2;
    return new TextSource(file, start, end, reading, known !== undefined, edition);
  }

  /** The beginning, with several lines in it unless they are very long. */
  async head(): Promise<Excerpt> {
    const head = await this.read(this.start, HEAD_SIZE);
    const isEnough = head.isLast || head.text.split(/[\r\n]+/, HEAD_LINES).length === HEAD_LINES;
    return isEnough ? head : this.read(this.start, LARGEST_HEAD_SIZE);
  }

  /** The text of about `size` bytes. */
  async read(start: number, size: number, mayMask = false): Promise<Excerpt> {
    const isLast = start + size >= this.end;
    const { isSettled } = this;
    const { encoding } = this.reading;
    const bytes = await this.bytes.read(start, size, (fetched) => {
      const whole = isLast ? fetched : wholeCharacters(fetched, encoding);
      const mask = mayMask ? masked(whole, encoding) : undefined;
      return mask && (isSettled || mask.starts.length === 0) ? mask : whole.slice();
    });
    if (bytes instanceof MaskedText) return maskedExcerpt(bytes, isLast);

    const decoded = decode(bytes, encoding);
    if (!isSettled && (decoded.damaged || decoded.text.length !== bytes.length)) {
      if (!this.isSettled) await this.settle(start + bytes.findIndex((byte) => byte > 0x7f));
      // Reads again now that the encoding is known, so that the result equals that of any later read.
      return this.read(start, size, mayMask);
    }
    return new DecodedExcerpt(decoded.text, isLast, bytes, encoding, decoded.damaged);
  }

  /** Text that has been read before, from one cut to another. */
  async readAgain(start: number, end: number): Promise<string> {
    return decode(await readBytes(this.file, start, end), this.reading.encoding).text;
  }

  private settle(firstAccent: number): Promise<void> {
    this.guessing ??= this.guess(firstAccent).finally(() => (this.guessing = undefined));
    return this.guessing;
  }

  /** The sample depends only on where the first accent is, so the block size cannot sway the guess. */
  private async guess(firstAccent: number): Promise<void> {
    const start = Math.max(this.start, firstAccent - GUESS_LEAD);
    const isPossible = (name: string): boolean => this.edition !== 1 || !DOS_PAGES.has(name);
    const { encoding, doubt } = await this.bytes.read(start, GUESS_SIZE, (bytes) =>
      guessEncoding(bytes, isPossible),
    );
    if (DOS_PAGES.has(encoding)) this.reading.edition = 2;
    this.isSettled = true;
    this.reading.encoding = encoding;
    if (doubt) this.reading.doubts.push(doubt);
    if (encoding === 'utf-8') return;
    this.reading.notices.push(guessedEncoding(encoding));
  }
}

/** Avoids ending inside a character where that is cheap, since damaged text decodes more slowly. */
function wholeCharacters(bytes: Uint8Array, encoding: string): Uint8Array {
  if (isUtf16(encoding)) return bytes.subarray(0, bytes.length - (bytes.length % 2));
  const tailStart = Math.max(0, bytes.length - 1024);
  const lastSafe = bytes.subarray(tailStart).findLastIndex((byte) => byte < FIRST_TRAIL_BYTE);
  return lastSafe < 0 ? bytes : bytes.subarray(0, tailStart + lastSafe + 1);
}
