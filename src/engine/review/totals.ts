import { goes, SENT, SKIPPED, tableOf } from '../check/flags.js';
import type { CheckedTotal } from '../check/money/totals.js';
import type { Rows } from '../check/rows.js';

export interface FieldTotal extends Omit<CheckedTotal, 'stopsAt'> {
  field: string;
  /** The number of the row at which the running balance stops agreeing. */
  row?: number;
}

/** The sums of the rows that have been imported, or would be. */
export function totalsOf(
  { amounts, flags, index, fields, refused }: Rows,
  includeInvalid = false,
): FieldTotal[] {
  if (amounts.size === 0) return [];
  // Rows that the host has already are part of the file's own total too.
  const isSummed = tableOf((bits) => bits & (SENT | SKIPPED) || goes(bits, includeInvalid));
  const counts = (at: number): unknown =>
    isSummed[flags.bits[at]] && (refused.size === 0 || !refused.has(at));
  return [...amounts].map(([position, each]) => {
    const { stopsAt, ...total } = each.total(index.count, counts);
    return {
      field: fields[position].key,
      ...total,
      row: stopsAt === undefined ? undefined : index.rowNumber(stopsAt),
    };
  });
}
