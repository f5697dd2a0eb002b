import type { Notice } from '../findings.js';
import { fieldNameTest, matchColumns, type Match } from '../match/columns.js';
import { suggestNameSplit } from '../match/names.js';
import { schemaFit } from '../match/schemas.js';
import type { Book, Reading, WorkbookOpener } from '../read/grid.js';
import { openBook } from '../read/open.js';
import type { ReadOptions } from '../read/options.js';
import { openTable, type SchemaHints } from '../read/table/table.js';
import { checksum } from '../recipe/checksum.js';
import type { FieldMapping, Operation } from '../recipe/recipe.js';
import { toRowSet, type RowSet } from '../recipe/row-set.js';
import { toCSV } from '../review/csv.js';
import { pack, type PackedRows } from '../review/pack.js';
import type { Host, Plan } from '../review/plan.js';
import type { Review } from '../review/review.js';
import { takeSample } from '../review/sample.js';
import { FILTERS, isInvalid, isOpen, type Counts, type Filter } from '../review/verdicts.js';
import { View, type ShownRow } from '../review/view.js';
import type { PlainField, PlainSchema } from '../schema/types.js';
import type { Task } from '../task.js';
import { checkFieldValues } from '../values/reader.js';
import type { FieldPreview } from './field-preview.js';
import { OpenTable } from './open-table.js';
import { previewOf, type Preview } from './preview.js';
import type { StrayValues } from './stray-values.js';

export type NameSplit = NonNullable<ReturnType<typeof suggestNameSplit>>;

interface MatchRequest {
  fields: PlainField[];
  threshold?: number;
  settled: { fields: string[]; columns: number[] };
}

/** How the rows stand after a check or a change. */
export interface Standing {
  counts: Counts;
  /** How many rows the filter lists. */
  listed: number;
  /** The lines that look like totals or a footer and would still be imported. */
  footerRows: RowSet;
}

export interface CheckResult extends Standing {
  mapping: FieldMapping[];
  notices: Notice[];
  /** Final, now that the whole file has been seen. */
  reading: Reading;
  /** The position of the first row with an error, or -1. */
  firstError: number;
}

/**
 * The engine as the flow sees it, in a worker or not: one file, from opening to its last chunk.
 * Every method takes and gives plain data.
 */
export class Session {
  private book?: Book;
  private table?: OpenTable;
  private review?: Review;
  private view?: View;
  private round: Uint32Array = new Uint32Array(0);

  constructor(
    private readonly openWorkbook: WorkbookOpener,
    private readonly host: Host,
  ) {}

  async open({ file, options }: { file: Blob; options: ReadOptions }, task: Task): Promise<void> {
    const book = await openBook(file, options, this.openWorkbook, task);
    task.signal.throwIfAborted();
    this.book = book;
  }

  async read(
    { options, schemas }: { options: ReadOptions; schemas: PlainSchema[] },
    task: Task,
  ): Promise<Preview> {
    for (const { fields } of schemas) fields.forEach((field) => checkFieldValues(field));
    const book = present(this.book);
    const table = await openTable(book, options, hintsFrom(schemas), task);
    const opened = new OpenTable(table, await takeSample(table, task), this.host);
    task.signal.throwIfAborted();
    this.table = opened;
    this.review = this.view = undefined;
    return previewOf(book, table, opened.forMatching, schemas);
  }

  /** The first of these sheets that has anything in it. */
  async firstFilledSheet(names: string[], task: Task): Promise<string | undefined> {
    for (const sheet of names) {
      const block = await (await present(this.book).grid({ sheet }, task)).block(0);
      if (block?.length) return sheet;
    }
    return undefined;
  }

  suggest({ fields, ...options }: MatchRequest): { matches: Match[]; nameSplit?: NameSplit } {
    const sample = present(this.table).forMatching;
    const matches = matchColumns(sample, fields, options);
    return { matches, nameSplit: suggestNameSplit(sample, fields, matches) };
  }

  previewFields(plan: Plan): Promise<FieldPreview[]> {
    return present(this.table).preview(plan);
  }

  strayValues(plan: Plan, task: Task): Promise<StrayValues[]> {
    return present(this.table).strayValues(plan, task);
  }

  /** Gives nothing if the user must first say how a column is to be read. */
  async check(
    { plan, operations, maxRows }: { plan: Plan; operations: Operation[]; maxRows: number },
    task: Task,
  ): Promise<CheckResult | undefined> {
    this.review = this.view = undefined;
    const checked = await present(this.table).check(plan, operations, maxRows, task);
    if (!checked) return undefined;
    task.signal.throwIfAborted();
    const { review, mapping, notices } = checked;
    this.review = review;
    const firstError = review.verdicts.bytes.findIndex(FILTERS.errors);
    return { ...this.filter('all'), mapping, notices, reading: { ...review.table.grid.reading }, firstError };
  }

  async revise({ keep, added }: { keep: number; added: Operation[] }, task: Task): Promise<Standing> {
    await present(this.review).revise(keep, added, task);
    return this.refreshed();
  }

  markSent(rows: RowSet): Standing {
    present(this.review).markSent(rows);
    return this.refreshed();
  }

  filter(filter: Filter): Standing {
    this.view = new View(present(this.review), filter);
    return this.standing();
  }

  page({ start, count }: { start: number; count: number }, task: Task): Promise<ShownRow[]> {
    return present(this.view).page(start, count, task);
  }

  rowsAt({ start, count }: { start: number; count: number }): RowSet {
    const { index } = present(this.review);
    return toRowSet(
      present(this.view)
        .indexes.slice(start, start + count)
        .map((at) => index.rowNumber(at)),
    );
  }

  positionOf(row: number): number {
    return present(this.view).positionOf(row);
  }

  /** Fixes which rows the next round of sending has, and gives their number. */
  startRound({ includeInvalid }: { includeInvalid: boolean }): number {
    const { verdicts, index } = present(this.review);
    this.round = verdicts.select(
      index.count,
      (verdict) => isOpen(verdict) && (includeInvalid || !isInvalid(verdict)),
    );
    return this.round.length;
  }

  pack(
    { start, count, unused }: { start: number; count: number; unused: number[] },
    task: Task,
  ): Promise<PackedRows> {
    return pack(present(this.review), this.round.subarray(start, start + count), unused, task);
  }

  checksum(file: Blob, task: Task): Promise<string> {
    return checksum(file, task);
  }

  template({ fields }: PlainSchema): string {
    return toCSV([fields.map(({ label }) => label)]);
  }

  private refreshed(): Standing {
    present(this.view).refresh();
    return this.standing();
  }

  private standing(): Standing {
    const { counts, table, index, verdicts } = present(this.review);
    const footers = index.indexesOf(table.footerRows()).filter((at) => isOpen(verdicts.bytes[at]));
    const footerRows = toRowSet(footers.map((at) => index.rowNumber(at)));
    return { counts, listed: present(this.view).indexes.length, footerRows };
  }
}

function hintsFrom(schemas: PlainSchema[]): SchemaHints {
  return {
    namesField: fieldNameTest(schemas.flatMap(({ fields }) => fields)),
    fit: (headers, rows) => Math.max(...schemas.map((schema) => schemaFit({ headers, rows }, schema))),
  };
}

function present<T>(part: T | undefined): T {
  if (part === undefined) throw new Error('The engine was asked for a step that has not been reached.');
  return part;
}
