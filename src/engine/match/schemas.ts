import type { PlainField, PlainSchema } from '../schema/types.js';
import { matchColumns, type Sample } from './columns.js';
import { suggestNameSplit } from './names.js';

const SPLIT_CONFIDENCE = 0.8;

/** How well a table fits a schema, from 0 to 1; comparable across schemas and across sheets. */
export function schemaFit(sample: Sample, { fields }: PlainSchema): number {
  const matches = matchColumns(sample, fields);
  const found = new Map(matches.map(({ field, confidence }) => [field, confidence]));
  const split = suggestNameSplit(sample, fields, matches);
  if (split) found.set(split.first, SPLIT_CONFIDENCE).set(split.last, SPLIT_CONFIDENCE);
  if (found.size === 0) return 0;

  const evidence = (some: PlainField[]): number =>
    some.reduce((sum, { key }) => sum + (found.get(key) ?? 0), 0);
  const width = Math.max(sample.headers.length, found.size);
  const shares = [evidence(fields) / fields.length, evidence(fields) / width];
  // A wide export that fills the schema fits well, and so does a narrow file that the schema takes whole.
  const overlap = 0.6 * Math.max(...shares) + 0.4 * Math.min(...shares);
  // One or two matches happen by chance.
  const weight = Math.min(1, (found.size + 1) / Math.min(4, fields.length + 1));

  const required = fields.filter((field) => field.required && field.default === undefined);
  const supplied =
    required.length > 0 ? required.filter(({ key }) => found.has(key)).length / required.length : 1;
  return overlap * weight * (0.4 + 0.6 * supplied);
}
