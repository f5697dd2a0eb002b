import type { CellKind } from '../../cell-kind.js';
import type { Block } from '../grid.js';
import { isBlank } from './lines.js';

/** By column, the last value above some place. */
export type Carried = ({ text: string; kind: CellKind } | undefined)[];

export interface Filled extends Pick<Block, 'cell' | 'kind'> {
  /** What the next block starts with. */
  carried: Carried;
  /** The records in which a blank was filled. */
  changed: Set<number>;
}

const FROM_EARLIER_BLOCK = -1;

/** A block's cells with the blanks of these records and columns filled from those records above, but not across `gaps`. */
export function fillDown(
  block: Block,
  records: number[],
  columns: number[],
  before: Carried,
  gaps?: Set<number>,
): Filled {
  const carried = [...before];
  const changed = new Set<number>();
  const sources: (Int32Array | undefined)[] = [];
  const own = Int32Array.from({ length: block.length }, (_, record) => record);
  for (const column of columns) {
    const source = (sources[column] = own.slice());
    let last = FROM_EARLIER_BLOCK;
    let isCut = false;
    for (const record of records) {
      isCut ||= gaps?.has(record) ?? false;
      if (!isBlank(block, record, column)) {
        last = record;
        isCut = false;
      } else if (!isCut && (last >= 0 || before[column])) {
        source[record] = last;
        changed.add(record);
      }
    }
    if (isCut) carried[column] = undefined;
    if (last < 0 || isCut) continue;
    carried[column] = { text: structuredClone(block.cell(last, column)), kind: block.kind(last, column) };
  }
  return {
    carried,
    changed,
    cell(record, column) {
      const source = sources[column]?.[record] ?? record;
      return source < 0 ? (before[column]?.text ?? '') : block.cell(source, column);
    },
    kind(record, column) {
      const source = sources[column]?.[record] ?? record;
      return source < 0 ? (before[column]?.kind ?? 'text') : block.kind(source, column);
    },
  };
}
