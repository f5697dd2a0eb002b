// Phone fields whose country is in another field.
import { compileField } from '../../types/field-reader.js';
import { readerOf } from '../../types/readers.js';
import type { CellReader } from '../../values/cell.js';
import { remembered } from '../../values/remembered.js';
import type { FieldPipeline } from '../field-pipeline.js';
import { valueIn, type RowRule } from './row-rule.js';

/** These come before other rules, which must see the numbers as they are delivered. */
export function phoneRules(pipelines: FieldPipeline[]): RowRule[] {
  return pipelines.flatMap(({ field }, position): RowRule[] => {
    const { country } = field;
    if (typeof country !== 'object') return [];
    const other = pipelines.findIndex((each) => each.field.key === country.field);
    const readCountry = readerOf({ ...field, type: 'country' }).read(field, { conventions: {} });
    const readerIn = remembered((code) => compileField({ ...field, default: undefined, country: code }, {}));
    const readerFor = remembered((text): CellReader => {
      const code = readCountry(text, 'edit');
      return readerIn(typeof code === 'string' && readerOf(field).knowsCountry?.(code) ? code : '');
    });
    const apply: RowRule['apply'] = (columns) => {
      const { cells } = columns[position];
      cells.forEach((cell, at) => {
        const place = other < 0 ? null : valueIn(columns[other].cells[at]);
        if (typeof cell === 'string') cells[at] = readerFor(String(place ?? ''))(cell, 'text');
      });
    };
    return [{ position, reads: other < 0 ? [] : [other], apply }];
  });
}
