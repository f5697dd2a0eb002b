// Phone fields whose country is in another field.
import { readerOf } from '../../types/readers.js';
import type { FieldPipeline } from '../field-pipeline.js';
import { valueIn, type RowRule } from './row-rule.js';

/** These come before other rules, which must see the numbers as they are delivered. */
export function phoneRules(pipelines: FieldPipeline[]): RowRule[] {
  return pipelines.flatMap(({ field }, position): RowRule[] => {
    const { country } = field;
    if (typeof country !== 'object') return [];
    const readerFor = readerOf(field).byCountry?.(field);
    const other = pipelines.findIndex((each) => each.field.key === country.field);
    const apply: RowRule['apply'] = (columns) => {
      const { cells } = columns[position];
      cells.forEach((cell, at) => {
        const place = other < 0 ? null : valueIn(columns[other].cells[at]);
        if (readerFor && typeof cell === 'string') cells[at] = readerFor(String(place ?? ''))(cell, 'text');
      });
    };
    return [{ position, reads: other < 0 ? [] : [other], apply }];
  });
}
