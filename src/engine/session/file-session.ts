import { checkRuleValues } from '../check/across/rules.js';
import type { HostCalls } from '../check/host/calls.js';
import type { SignFinding, SignRequest } from '../check/money/signs.js';
import type { Plan } from '../check/plan.js';
import { takeSample } from '../check/sample.js';
import { template, type FileFormat } from '../export/download.js';
import { fieldNameTest, matchColumns, type Match } from '../match/columns.js';
import { likelyColumns, type Likely } from '../match/guesses/likely.js';
import { suggestNameSplit } from '../match/names.js';
import { schemaFit } from '../match/schemas.js';
import type { Book, WorkbookOpener } from '../read/grid.js';
import { openBook, openWorkbookLazily } from '../read/open.js';
import type { ReadOptions } from '../read/options.js';
import { openTable, type SchemaHints } from '../read/table/table.js';
import { Changes } from '../recipe/changes.js';
import { checksum } from '../recipe/checksum.js';
import type { PlainField, PlainSchema } from '../schema/types.js';
import type { Task } from '../task.js';
import { checkFieldValues } from '../types/field-reader.js';
import { loadReaders } from '../types/load.js';
import { dateWords } from '../values/dates/calendar.js';
import type { FieldPreview } from './field-preview.js';
import { OpenTable } from './open-table.js';
import { previewOf, type Preview } from './preview.js';
import { rowCountOf } from './row-count.js';
import type { StrayValues } from './stray-values.js';

export type NameSplit = NonNullable<ReturnType<typeof suggestNameSplit>>;

interface MatchRequest {
  fields: PlainField[];
  threshold?: number;
  settled: { fields: string[]; columns: number[] };
}

/** The part of a session that comes before checker: opening the file, its header, and trying mappings. */
export class FileSession {
  private openedBook?: Book;
  private openedTable?: OpenTable;

  constructor(protected readonly host: HostCalls) {}

  private get book(): Book {
    if (!this.openedBook) throw new Error('No file has been opened.');
    return this.openedBook;
  }

  protected get table(): OpenTable {
    if (!this.openedTable) throw new Error('No table has been read.');
    return this.openedTable;
  }

  /** Answers as soon as the code runs. */
  ping(): void {}

  /** Does what a first file would otherwise have to wait for. */
  warmUp(schemas: PlainSchema[]): void {
    hintsFrom(schemas).namesField('name');
    dateWords();
  }

  async open(
    { file, options, maxRows }: { file: Blob; options: ReadOptions; maxRows?: number },
    task: Task,
  ): Promise<void> {
    const openWorkbook: WorkbookOpener = (workbook, container) =>
      openWorkbookLazily(workbook, container, task, maxRows);
    const book = await openBook(file, options, openWorkbook, task);
    task.signal.throwIfAborted();
    this.openedBook = book;
  }

  async read(
    { options, schemas }: { options: ReadOptions; schemas: PlainSchema[] },
    task: Task,
  ): Promise<Preview> {
    await loadReaders(schemas.flatMap(({ fields }) => fields));
    for (const { fields } of schemas) fields.forEach((field) => checkFieldValues(field));
    schemas.forEach(checkRuleValues);
    const { book } = this;
    const table = await openTable(book, options, hintsFrom(schemas), task);
    const sample = await takeSample(table, task);
    const opened = new OpenTable(table, sample, this.host);
    task.signal.throwIfAborted();
    this.openedTable = opened;
    return previewOf(book, table, opened.forMatching, schemas, rowCountOf(table.grid, sample));
  }

  /** The first of these sheets that has a table in it. */
  async firstFilledSheet(names: string[], task: Task): Promise<string | undefined> {
    for (const sheet of names) {
      const block = await (await this.book.grid({ sheet }, task)).block(0);
      const widths = Array.from({ length: block?.length ?? 0 }, (_, record) => block?.width(record) ?? 0);
      // Beside a table of several columns, a sheet of one is a page of notes.
      if (widths.some((width) => width >= Math.min(2, this.table.table.names.length))) return sheet;
    }
    return undefined;
  }

  suggest({ fields, threshold, settled }: MatchRequest): { matches: Match[]; nameSplit?: NameSplit } {
    const sample = this.table.forMatching;
    const { positions } = sample;
    const columns = settled.columns.map((column) => positions.indexOf(column));
    const matches = matchColumns(sample, fields, { threshold, settled: { ...settled, columns } });
    const split = suggestNameSplit(sample, fields, matches);
    return {
      matches: matches.map((match) => ({ ...match, column: positions[match.column] })),
      nameSplit: split && { ...split, column: positions[split.column] },
    };
  }

  likelyColumns(fields: PlainField[]): Likely[] {
    const sample = this.table.forMatching;
    return likelyColumns(sample, fields).map((each) => ({ ...each, column: sample.positions[each.column] }));
  }

  /** Reads a plan's columns to the end, after which previews know all that the file says of their dates and numbers. */
  async readThrough({ plan, maxRows }: { plan: Plan; maxRows: number }, task: Task): Promise<void> {
    await this.table.check({ plan, changes: new Changes([]), maxRows, begun: () => undefined }, task);
  }

  findSigns(request: SignRequest): SignFinding[] {
    return this.table.findSigns(request);
  }

  previewFields(plan: Plan): Promise<FieldPreview[]> {
    return this.table.preview(plan);
  }

  strayValues(plan: Plan, task: Task): Promise<StrayValues[]> {
    return this.table.strayValues(plan, task);
  }

  /** The same with no limit, and no suggestions. */
  allStrayValues(plan: Plan, task: Task): Promise<StrayValues[]> {
    return this.table.strayValues(plan, task, Infinity);
  }

  checksum(file: Blob, task: Task): Promise<string> {
    return checksum(file, task);
  }

  template({ fields, format }: { fields: PlainField[]; format: FileFormat }): Promise<Blob> {
    return template(fields, format, this.host);
  }
}

function hintsFrom(schemas: PlainSchema[]): SchemaHints {
  return {
    namesField: fieldNameTest(schemas.flatMap(({ fields }) => fields)),
    fit: (headers, rows) => Math.max(...schemas.map((schema) => schemaFit({ headers, rows }, schema))),
  };
}
