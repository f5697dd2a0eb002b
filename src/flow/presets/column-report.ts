import { unusedColumns } from '../../engine/check/plan.js';
import type { ColumnReport } from '../api/results.js';
import type { MapState } from '../state/state.js';

export function columnReport({ schema, mapping, names, filledColumns }: MapState): ColumnReport {
  const named = (columns: number[] = []): string[] => columns.map((column) => names[column]);
  const fields = schema.fields.map(
    ({ key }) => [key, named(mapping.find(({ field }) => field === key)?.columns)] as const,
  );
  return { fields: Object.fromEntries(fields), unused: named(unusedColumns({ mapping, filledColumns })) };
}
