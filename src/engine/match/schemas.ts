import type { PlainSchema } from '../schema/types.js';
import { matchColumns, type Sample } from './columns.js';

export function schemaFit(sample: Sample, schema: PlainSchema): number {
  return matchColumns(sample, schema.fields).length / Math.max(1, schema.fields.length);
}
