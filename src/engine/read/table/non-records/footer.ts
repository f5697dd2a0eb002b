import type { Block } from '../../grid.js';
import type { Layout } from '../layout.js';
import {
  count,
  isCutProse,
  isTyped,
  linesFromEnd,
  linesOf,
  linesUpward,
  lookOf,
  type Line,
} from '../lines.js';
import { TOTAL } from './labels.js';

/** As a spreadsheet's own subtotals are labelled: `East Total`. */
const GROUP_TOTAL = / (Total|Ergebnis)$/;
const NOTE =
  /^\W*((report |file )?(generated|exported|printed|created|downloaded|erstellt|généré|generado)(:| (on|at|by|am|le|el)\b:?$| by | .*\d)|\d+ (rows?|records?|zeilen|lignes|filas)\b|page \d|end of (report|file|data|list)|copyright\b|confidential\b|(source|notes?|quelle|disclaimer|(total )?(rows|records)) ?:)|^©|^```$|all rights reserved/i;
const LONGEST_LABEL = 60;
/** A longer run of short rows is a part of the table. */
const MOST_NOTES = 20;

/** Finds total rows, which may stand anywhere, and the notes that follow the table. */
export class Footers {
  /** Whether rows with one filled cell are usual here, and so no sign of anything. */
  private readonly sparse: boolean;
  private readonly textColumns: number;
  private notesStart?: Promise<number>;

  constructor(private readonly layout: Layout) {
    const { sample, width } = layout;
    this.sparse =
      width < 2 || count(sample, (line) => line.filled > 1 && !isCutProse(line)) * 4 < sample.length;
    // A column that most lines do not reach cannot be mostly text.
    const reached = sample.map(({ cells }) => cells.length).sort((a, b) => b - a)[sample.length >> 1] ?? 0;
    this.textColumns = count([...Array(Math.min(width, reached)).keys()], (column) => {
      return count(sample, (line) => line.looks[column] === 'text') * 2 > sample.length;
    });
  }

  /** `label` is the record's first filled cell, trimmed. It decides nearly every record. */
  isTotal(block: Block, record: number, column: number, label: string): boolean {
    if (label.length > LONGEST_LABEL) return false;
    if (!TOTAL.test(label) && !(this.textColumns > 1 && GROUP_TOTAL.test(label))) return false;
    let figures = /\d/.test(label);
    for (let next = column + 1; next < block.width(record); next++) {
      const cell = block.cell(record, next).trim();
      const look = lookOf(cell);
      if (look === 'number' || /^(error|uncalculated)$/.test(block.kind(record, next))) figures = true;
      else if (look !== 'blank') return false;
    }
    return figures;
  }

  /** The row from which on all is notes, if they reach into this block; otherwise Infinity. */
  async notesFrom(block: Block, index: number): Promise<number> {
    const last = linesUpward(block, this.layout.headerEnd).next().value;
    if (!last || !this.isLoose(last)) return Infinity;
    let seen = 0;
    for await (const line of linesOf(this.layout.grid, undefined, index + 1)) {
      if (!line.comment && (!this.isLoose(line) || ++seen > MOST_NOTES)) return Infinity;
    }
    return (this.notesStart ??= this.findNotes(index));
  }

  private async findNotes(index: number): Promise<number> {
    const tail: Line[] = [];
    for await (const line of linesFromEnd(this.layout.grid, index, this.layout.headerEnd)) {
      if (!this.isLoose(line)) return this.firstNote(tail, line.row);
      if (tail.unshift(line) > MOST_NOTES) return Infinity;
    }
    // Notes follow a table; with no table above them, they are the data.
    return Infinity;
  }

  /** Short rows between the table and its first note are data, unless a blank row sets them apart. */
  private firstNote(tail: Line[], lastDataRow: number): number {
    const afterGap = tail.findIndex((line, at) => line.row > lastDataRow + at + 1);
    const first = tail.findIndex(
      (line, at) => isNote(line) || this.isSentence(line, afterGap >= 0 && at >= afterGap),
    );
    if (first < 0) return Infinity;
    return tail[afterGap < 0 ? first : Math.min(first, afterGap)].row;
  }

  /** Whether a line lacks the shape of the table's rows. */
  private isLoose(line: Line): boolean {
    if (isNote(line)) return true;
    if (this.sparse) return false;
    return line.filled === 1 || (isCutProse(line) && !isCutProse(this.layout.sample[0]));
  }

  private isSentence({ cells }: Line, setApart: boolean): boolean {
    const text = cells.join(' ');
    const words = text.split(/\s+/);
    const outOfPlace = setApart || isTyped(this.layout.sample, cells.findIndex(Boolean));
    if (outOfPlace && words.length > 3) return true;
    return text.endsWith('。') || (/[.!]$/.test(text) && count(words, (word) => /^\p{Ll}/u.test(word)) > 3);
  }
}

function isNote(line: Line): boolean {
  const label = line.cells.find(Boolean) ?? '';
  if (line.filled === 1 && TOTAL.test(label)) return true;
  const keyAndValue = line.filled === 2 && /(:| on| at| by)$/.test(label);
  return (line.filled === 1 || keyAndValue || isCutProse(line)) && NOTE.test(label.slice(0, 500));
}
