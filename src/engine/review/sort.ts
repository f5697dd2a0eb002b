import { grown } from '../check/row-index.js';
import type { Rows } from '../check/rows.js';
import { isChoice } from '../schema/field-types.js';
import { yieldToEvents, type Task } from '../task.js';
import { isoReader } from '../types/field-reader.js';
import { readerOf } from '../types/readers.js';
import { Flagged } from '../values/cell.js';
import type { Forms } from './forms/forms.js';
import type { RowSpans } from './row-spans.js';

export interface Sort {
  field: string;
  isDescending?: boolean;
}

/** Texts that agree this far keep the file's order. */
const LONGEST_KEY = 120;
const [VALUE, UNREADABLE, EMPTY] = [0, 1, 2];
const ZERO = 0x30;
const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;

/**
 * Every row's index, in the order of one field. Unreadable cells come after values, and empty ones last. A collator
 * would take several times as long as the check, so each cell becomes bytes that sort as it should.
 */
export async function sortRows(
  rows: Rows,
  forms: Forms,
  sort: Sort,
  spans: RowSpans,
  task: Task,
): Promise<Uint32Array> {
  const [position] = rows.positionsOf([sort.field]);
  const indexes = Uint32Array.from({ length: rows.index.count }, (_, index) => index);
  if (position === undefined) return indexes;
  const field = rows.fields[position];
  const toIso = isoReader(field);
  const { exact, options } = readerOf(field);
  const isLabelled = isChoice(field) || options;
  const keys = new Keys(indexes.length, sort.isDescending ? 0xff : 0);
  for await (const batch of rows.each(indexes, task, [position])) {
    spans.note(batch);
    for (const cell of batch.columns[position].cells) {
      const isFlagged = cell instanceof Flagged;
      const value = isFlagged ? cell.value : cell;
      if (value === null || value === '') keys.addText(EMPTY, '');
      else if (isFlagged && cell.unreadable) keys.addText(UNREADABLE, String(value));
      else if (typeof value === 'number') keys.addNumber(value);
      else if (exact) keys.addBytes(exact.sortKey(String(value)));
      else if (isLabelled) keys.addText(VALUE, forms.shown(position, cell));
      else keys.addText(VALUE, toIso?.(String(value)) ?? String(value));
    }
  }
  await keys.sort(indexes, task);
  return indexes;
}

/** One run of bytes for each row. */
class Keys {
  private bytes: Uint8Array;
  private readonly starts: Uint32Array;
  private count = 0;
  private end = 0;
  private readonly number = new DataView(new ArrayBuffer(8));

  constructor(
    rows: number,
    /** Turns the order of values round, where it is 0xff. */
    private readonly flip: number,
  ) {
    this.bytes = new Uint8Array(rows * 12);
    this.starts = new Uint32Array(rows + 1);
  }

  addNumber(value: number): void {
    this.begin(VALUE);
    this.number.setFloat64(0, value);
    for (let at = 0; at < 8; at++)
      this.put(this.number.getUint8(at) ^ (value < 0 ? 0xff : at === 0 ? 0x80 : 0));
    this.starts[++this.count] = this.end;
  }

  addBytes(bytes: number[]): void {
    this.begin(VALUE);
    for (const byte of bytes) this.put(byte);
    this.starts[++this.count] = this.end;
  }

  /** Whatever its case and accents, and with "Item 2" before "Item 10". */
  addText(rank: number, given: string): void {
    this.begin(rank);
    const cut = given.slice(0, LONGEST_KEY).toLowerCase();
    const text = /[^ -~]/.test(cut) ? cut.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : cut;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (isDigit(code)) {
        let last = at;
        while (isDigit(text.charCodeAt(last + 1))) last++;
        while (at < last && text.charCodeAt(at) === ZERO) at++;
        this.put(ZERO);
        this.put(last - at);
        for (; at < last; at++) this.put(text.charCodeAt(at));
        this.put(text.charCodeAt(at));
      } else if (code < 0x80) this.put(code);
      else for (const byte of [0x80, code >> 8, code & 0xff]) this.put(byte);
    }
    this.put(0);
    this.starts[++this.count] = this.end;
  }

  /** Four bytes at a time, by the runtime's own sort of numbers; then each run of ties by the next four. */
  async sort(indexes: Uint32Array, task: Task): Promise<void> {
    const pairs = new BigUint64Array(indexes.length);
    // Low half, high half.
    const halves = new Uint32Array(pairs.buffer);
    const runs = [[0, indexes.length, 0]];
    for (let run = runs.pop(), done = 0; run; run = runs.pop()) {
      const [start, end, depth] = run;
      let goesOn = false;
      for (let at = start; at < end; at++) {
        const [from, to] = [this.starts[indexes[at]] + depth, this.starts[indexes[at] + 1]];
        let word = 0;
        for (let place = from; place < from + 4; place++)
          word = (word << 8) | (place < to ? this.bytes[place] : 0);
        halves[2 * at] = indexes[at];
        halves[2 * at + 1] = word;
        goesOn ||= to > from + 4;
      }
      pairs.subarray(start, end).sort();
      for (let at = start, first = start; at < end; at++) {
        indexes[at] = halves[2 * at];
        if (at + 1 < end && halves[2 * at + 3] === halves[2 * at + 1]) continue;
        if (goesOn && at > first) runs.push([first, at + 1, depth + 4]);
        first = at + 1;
      }
      if (end - start > 1000 || ++done % 1000 === 0) await yieldToEvents(task);
    }
  }

  private begin(rank: number): void {
    // No character takes more than nine bytes, even once it is decomposed.
    const needed = this.end + LONGEST_KEY * 9 + 9;
    if (needed > this.bytes.length) this.bytes = grown(this.bytes, Math.ceil(needed * 1.5));
    this.bytes[this.end++] = rank;
  }

  private put(byte: number): void {
    this.bytes[this.end++] = byte ^ this.flip;
  }
}
