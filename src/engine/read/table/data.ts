import type { MessageKey } from '../../../i18n/message.js';
import type { CellKind } from '../../cell-kind.js';
import type { Issue, Notice } from '../../issue.js';
import { PlainError } from '../../plain-error.js';
import type { Block } from '../grid.js';
import type { ReadOptions } from '../options.js';
import { fillDown, type Carried } from './fill-down.js';
import type { Layout } from './layout.js';
import { firstFilled, isTyped, isValue, lineOf } from './lines.js';
import { explainsHeader, isRuled, RULE } from './non-records/first-lines.js';
import { Footers } from './non-records/footer.js';
import { SumLines, type SumLine } from './non-records/sum-lines.js';
import { Repairs, type Repair } from './repairs.js';
import { rowIssueOf, type Footer } from './row-issues.js';

/** The data records of one block. Indexes are from 0. */
export interface DataBlock {
  readonly length: number;
  rowNumber(record: number): number;
  cell(record: number, column: number): string;
  kind(record: number, column: number): CellKind;
  /** What is wrong with the record as a whole. */
  issue(record: number): Issue | undefined;
  /** What a damaged record should have been, where that is plain. */
  repair?(record: number): Repair | undefined;
  /** The bytes of a record whose cells are just those of `Grid.recordIn`. */
  span?: (record: number) => [start: number, end: number];
  lacks?: Block['lacks'];
  currency?: Block['currency'];
  link?: Block['link'];
}

/** The kinds of row that get a notice, by its code. */
type Counted =
  'comment-lines' | 'repeated-header' | 'hidden-rows' | 'filled-down' | 'ruled-lines' | 'question-rows';

/** What is remembered of a block. Reading it again replaces this, so nothing counts twice. */
interface Tally {
  counts: Map<Counted, { count: number; firstRow: number }>;
  footerRows: number[];
}

interface Sorted {
  data: number[];
  footers: Map<number, Footer>;
  /** The records that may need a repair. */
  odd: number[];
  /** The records that take part in filling down. A row that is left out for being hidden still hands on its values. */
  body: number[];
  tally: Tally;
}

/** Picks the data out of a grid's blocks. */
export class DataReader {
  private readonly footers: Footers;
  private readonly sumLines: SumLines;
  private readonly repairs: Repairs;
  /** The number of a row that only explains the columns. */
  private readonly explaining?: number;
  /** Where filling down starts afresh after blank rows: by block, the last row before it that takes part. */
  private readonly lastFilled?: number[];
  private readonly repeatable: string[][];
  private readonly fillColumns: number[];
  private readonly excludesHidden: boolean;
  private readonly tallies: (Tally | undefined)[] = [];
  /** What each block starts with, for as far as blocks have been filled. */
  private readonly carried: Carried[] = [[]];

  constructor(
    private readonly layout: Layout,
    { fillDown: fill, fillDownRestarts, hiddenRows }: ReadOptions,
  ) {
    this.footers = new Footers(layout);
    this.sumLines = new SumLines(layout);
    this.repairs = new Repairs(layout);
    if (explainsHeader(layout.header.at(-1), layout.sample)) this.explaining = layout.sample[0].row;
    if (fillDownRestarts) this.lastFilled = [0];
    this.repeatable = repeatableRows(layout);
    this.fillColumns = (layout.grid.columns ?? [...Array(layout.width).keys()]).filter(
      (at) => at < layout.width && (fill === true || (fill && fill.includes(at))),
    );
    this.excludesHidden = hiddenRows === 'exclude';
  }

  async block(index: number): Promise<DataBlock | undefined> {
    const { layout, fillColumns, carried } = this;
    const block = await layout.grid.block(index);
    const { cutAt } = layout.grid;
    if (!block && cutAt) throw new PlainError('too-many-rows', 'error.tooManyRows', { limit: cutAt });
    if (!block) return undefined;
    const { data, footers, odd, body, tally } = this.sort(
      block,
      await this.footers.notesFrom(block, index),
      await this.sumLines.atEnd(block, index),
    );
    const repairs = new Map<number, Repair | undefined>();
    // Blanks that are to be filled from above are no sign of a line that goes on.
    if (fillColumns.length === 0)
      for (const record of odd) repairs.set(record, await this.repairs.repairOf(block, index, record));
    let cells: Pick<Block, 'cell' | 'kind'> = block;
    if (fillColumns.length > 0) {
      while (carried.length <= index) await this.block(carried.length - 1);
      const filled = fillDown(block, body, fillColumns, carried[index], this.gapsIn(block, index, body));
      carried[index + 1] = filled.carried;
      for (const record of data) {
        if (filled.changed.has(record)) note(tally, 'filled-down', block.rowNumber(record));
      }
      cells = filled;
    }
    this.tallies[index] = tally;
    const findOffsets = cells === block ? block.offsets : undefined;
    let offsets: number[] | undefined;
    return {
      length: data.length,
      rowNumber: (record) => block.rowNumber(data[record]),
      cell: (record, column) => cells.cell(data[record], column),
      kind: (record, column) => cells.kind(data[record], column),
      issue: (record) =>
        rowIssueOf(
          layout,
          block,
          data[record],
          footers.get(data[record]),
          odd.length > 0 ? repairs.get(data[record]) : undefined,
        ),
      repair: (record) => repairs.get(data[record]),
      span:
        findOffsets && ((record) => [(offsets ??= findOffsets())[data[record]], offsets[data[record] + 1]]),
      lacks: cells === block ? block.lacks?.bind(block) : undefined,
      currency: block.currency && ((record, column) => block.currency?.(data[record], column)),
      link: block.link && ((record, column) => block.link?.(data[record], column)),
    };
  }

  footerRows(): number[] {
    return this.tallies.flatMap((tally) => tally?.footerRows ?? []);
  }

  notices(): Notice[] {
    const keys: [Counted, MessageKey][] = [
      ['comment-lines', 'notice.commentLines'],
      ['repeated-header', 'notice.repeatedHeader'],
      ['hidden-rows', this.excludesHidden ? 'notice.hiddenRowsLeftOut' : 'notice.hiddenRowsKept'],
      ['filled-down', 'notice.filledDown'],
      ['ruled-lines', 'notice.ruledLines'],
      ['question-rows', 'notice.questionRows'],
    ];
    return keys.flatMap(([code, key]) => {
      const parts = this.tallies.flatMap((tally) => tally?.counts.get(code) ?? []);
      if (parts.length === 0) return [];
      const count = parts.reduce((sum, part) => sum + part.count, 0);
      return { code, message: { key, params: { count, row: String(parts[0].firstRow) } } };
    });
  }

  /** The records that follow a blank row. */
  private gapsIn(block: Block, index: number, body: number[]): Set<number> | undefined {
    const { lastFilled } = this;
    if (!lastFilled) return undefined;
    const rows = [lastFilled[index], ...body.map((record) => block.rowNumber(record))];
    lastFilled[index + 1] = rows[body.length];
    return new Set(body.filter((_, at) => rows[at + 1] > rows[at] + 1));
  }

  private sort(block: Block, notesFrom: number, lastSums?: Map<number, SumLine>): Sorted {
    const { questionRows, hasRules } = this.layout;
    const tally: Tally = { counts: new Map(), footerRows: [] };
    const sorted: Sorted = { data: [], footers: new Map(), odd: [], body: [], tally };
    for (let record = 0; record < block.length; record++) {
      const row = block.rowNumber(record);
      if (row <= this.layout.headerEnd) continue;
      let column = 0;
      let label = block.cell(record, 0).trim();
      if (label === '') {
        column = firstFilled(block, record);
        if (column < 0) continue;
        label = block.cell(record, column).trim();
      }
      const mark = block.mark(record);
      if (mark === 'comment' || this.repeatsHeader(block, record, column, label)) {
        note(tally, mark === 'comment' ? 'comment-lines' : 'repeated-header', row);
        continue;
      }
      if (questionRows.includes(row) || (hasRules && RULE.test(label) && isRuled(lineOf(block, record)))) {
        note(tally, questionRows.includes(row) ? 'question-rows' : 'ruled-lines', row);
        continue;
      }
      let footer: Footer | undefined =
        lastSums?.get(row) ?? this.sumLines.kindOf(block, record, column, label);
      // Only these plain ones take no part in filling down, or a recipe's rows would depend on what is suspected.
      const isPlainFooter = row >= notesFrom || this.footers.isTotal(block, record, column, label);
      if (isPlainFooter) footer ??= 'total';
      if (row === this.explaining) footer = 'explanation';
      if (!footer && this.repairs.mayNeed(block, record, column, label)) sorted.odd.push(record);
      if (!isPlainFooter && this.fillColumns.length > 0) sorted.body.push(record);
      if (mark === 'hidden') {
        note(tally, 'hidden-rows', row);
        if (this.excludesHidden) continue;
      }
      sorted.data.push(record);
      if (footer) {
        sorted.footers.set(record, footer);
        if (footer !== 'explanation') tally.footerRows.push(row);
      }
    }
    return sorted;
  }

  private repeatsHeader(block: Block, record: number, column: number, label: string): boolean {
    for (const cells of this.repeatable) {
      if (cells[column] === label && holdsOnly(block, record, cells)) return true;
    }
    return false;
  }
}

function holdsOnly(block: Block, record: number, cells: string[]): boolean {
  const same = cells.every((cell, column) => block.cell(record, column).trim() === cell);
  return same && firstFilled(block, record, cells.length) < 0;
}

/** The header's rows, if a record that equals one of them cannot be data. */
function repeatableRows({ grid, header, sample }: Layout): string[][] {
  if (grid.reading.named || header.every((line) => line.looks.every(isValue))) return [];
  const rows = header.map((line) => line.cells);
  if (header.some((line) => line.filled > 1)) return rows;
  // A list of words may well hold the word that heads it; a list of numbers or addresses does not.
  const column = rows[0].length - 1;
  const others = sample.filter((line) => line.cells[column] !== rows[0][column]);
  return isTyped(others, column) ? rows : [];
}

function note({ counts }: Tally, code: Counted, row: number): void {
  const entry = counts.get(code) ?? { count: 0, firstRow: row };
  entry.count++;
  counts.set(code, entry);
}
