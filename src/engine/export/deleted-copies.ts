import type { RowIssue } from '../check/causes.js';
import { DELETED, indexesWhere } from '../check/flags.js';
import type { ReadBatch, Rows } from '../check/rows.js';
import { hashOf } from '../hash.js';
import { withoutProgress, type Task } from '../task.js';

/**
 * A deleted row is no longer anyone's duplicate, though that may be why it was deleted. This looks for the
 * twins of the deleted ones among these rows, and gives the way to their issues.
 */
export async function deletedCopies(
  rows: Rows,
  indexes: Uint32Array,
  { signal }: Task,
): Promise<(batch: ReadBatch, at: number) => RowIssue[]> {
  const deleted = indexes.filter((index) => rows.flags.bits[index] & DELETED);
  // By the hash of a deleted row's value: the first two rows that have it, or 0.
  const searches = rows.duplicates.keys.map((key) => ({
    key,
    first: new Map<number, number>(),
    second: new Map<number, number>(),
    hashAt({ columns }: ReadBatch, at: number): number | undefined {
      const cells = key.positions.map((position) => columns[position].cells);
      const value = key.valueAt(cells, at);
      return value === undefined ? undefined : hashOf(value, 0);
    },
  }));
  type Visit = (search: (typeof searches)[number], hash: number, row: number) => void;
  const pass = async (some: Uint32Array, visit: Visit): Promise<void> => {
    const positions = [...new Set(searches.flatMap(({ key }) => key.positions))];
    for await (const batch of rows.each(some, withoutProgress(signal), positions))
      for (const search of searches)
        batch.rows.forEach((row, at) => {
          const hash = search.hashAt(batch, at);
          if (hash !== undefined) visit(search, hash, row);
        });
  };
  if (searches.length > 0 && deleted.length > 0) {
    await pass(deleted, ({ first }, hash) => first.set(hash, 0));
    await pass(
      indexesWhere(rows.index.count, () => true),
      ({ first, second }, hash, row) => {
        if (first.get(hash) === 0) first.set(hash, row);
        else if (first.has(hash) && !second.has(hash)) second.set(hash, row);
      },
    );
  }

  return (batch, at) =>
    searches.flatMap((search) => {
      const hash = search.hashAt(batch, at) ?? NaN;
      const first = search.first.get(hash);
      const twin = first === batch.rows[at] ? search.second.get(hash) : first;
      if (!twin) return [];
      const { fields } = search.key;
      const params = { row: String(twin), fields: fields.map(({ label }) => label) };
      const message = { key: fields.length > 1 ? 'cell.uniqueTogether' : 'cell.unique', params } as const;
      return fields.map(({ key }): RowIssue => ({ level: 'error', code: 'unique', message, field: key }));
    });
}
