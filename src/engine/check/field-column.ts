import type { Notice } from '../issue.js';
import type { DataBlock } from '../read/table/table.js';
import { LOST_LETTERS } from '../types/text.js';
import { Flagged, type Cell, type ColumnContext, type ReaderWrapper } from '../values/cell.js';
import { doubtful, warning } from '../values/issues.js';
import { splitName } from '../values/names.js';
import type { MappedField } from './plan.js';
import type { TableSample } from './sample.js';

/** What a field's reader may know of its column, and what it has said of it. */
export class FieldColumn implements ColumnContext {
  /** By code. */
  readonly notices = new Map<string, Notice>();
  readonly hasMore: boolean;

  constructor(
    private readonly mapped: MappedField,
    private readonly sample: TableSample,
    readonly wrapReader?: ReaderWrapper,
  ) {
    this.hasMore = !sample.whole;
  }

  firstCells(): ReturnType<ColumnContext['firstCells']> {
    const { columns } = this.mapped.mapping;
    const cells = this.sample.batches.flatMap(({ block, records }) =>
      records.map((record) => ({
        text: columns.map((column) => block.cell(record, column).trim()).join(' '),
        kind: columns.length === 1 ? block.kind(record, columns[0]) : 'text',
      })),
    );
    return cells.filter(({ text }) => text);
  }

  notice(code: string, key: Notice['message']['key']): void {
    if (!this.notices.has(code))
      this.notices.set(code, { code, message: { key, params: { field: this.mapped.field.label } } });
  }

  /** For a url field, the block with each link's address in the place of its caption. */
  withLinks(block: DataBlock): DataBlock {
    const { link } = block;
    if (!link || this.mapped.field.type !== 'url') return block;
    const cell = (record: number, column: number): string => {
      const address = link(record, column);
      if (address) this.notice('link-addresses', 'notice.linkAddresses');
      return address ?? block.cell(record, column);
    };
    return { ...block, cell };
  }

  /** An amount in each currency that the formats of these cells show. */
  currencies({ currency }: DataBlock, records: number[]): string[] {
    if (!currency) return [];
    const signs = new Set<string | undefined>();
    for (const column of this.mapped.mapping.columns)
      for (const record of records) signs.add(currency(record, column));
    return [...signs].flatMap((sign) => (sign ? `1 ${sign}` : []));
  }
}

/** A row with bytes that are no text has its own issue, which its cells need not repeat. */
export function dropRepeatedDamage(cells: Cell[], block: DataBlock, records: number[]): void {
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at];
    if (typeof cell !== 'object' || !(cell instanceof Flagged) || cell.issues[0] !== LOST_LETTERS) continue;
    if (block.issue(records[at])?.code !== 'bad-bytes') continue;
    cell.issues.shift();
    if (cell.issues.length === 0) cells[at] = cell.value;
  }
}

const DOUBTFUL_NAME = warning('doubtful-name', 'cell.doubtfulName');

/** Warns of the last names whose `whole` name could be split in another way. */
export function doubtNames(cells: Cell[], whole: string[]): void {
  cells.forEach((cell, at) => {
    if (typeof cell === 'string' && splitName(whole[at]).isDoubtful)
      cells[at] = doubtful(cell, DOUBTFUL_NAME);
  });
}
