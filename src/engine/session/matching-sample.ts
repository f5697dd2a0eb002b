import { sampleRows, type TableSample } from '../check/sample.js';
import type { Sample } from '../match/columns.js';

const ROWS_FOR_MATCHING = 200;

/** A table's first rows, in which each run of empty columns has shrunk to one. */
export interface MatchingSample extends Sample {
  /** Where each of its columns is in the table. */
  positions: number[];
  filledColumns: number[];
}

export function matchingSample(headers: string[], sample: TableSample): MatchingSample {
  // A gap stays, since a header is also understood by its neighbours.
  const positions = sample.columns.flatMap((column, at, all) =>
    column - 1 > (all[at - 1] ?? -1) ? [column - 1, column] : [column],
  );
  return {
    headers: positions.map((column) => headers[column]),
    rows: sampleRows(sample, positions, ROWS_FOR_MATCHING),
    positions,
    filledColumns: sample.columns,
  };
}
