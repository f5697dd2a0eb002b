import assert from 'node:assert/strict';
import { checkSchema } from '../../../src/engine/schema/check.ts';
import { plainSchema } from '../../../src/engine/schema/plain.ts';
import { compileField } from '../../../src/engine/types/field-reader.ts';
import { Flagged } from '../../../src/engine/values/cell.ts';

export function fieldOf(field) {
  const schema = { fields: [{ key: 'a', ...field }] };
  checkSchema(schema, []);
  return plainSchema(schema).schema.fields[0];
}

/** A reader whose results are easy to compare: a value, `!code` if unreadable, or `{ value, codes }`. */
export function readerOf(field, conventions = {}, matches) {
  const read = compileField(fieldOf(field), conventions, matches);
  return (text, kind = 'text') => {
    const cell = read(text, kind);
    if (!(cell instanceof Flagged)) return cell;
    const codes = cell.issues.map(({ code }) => code).join(' ');
    if (!cell.unreadable) return { value: cell.value, codes };
    assert.equal(cell.value, text);
    return `!${codes}`;
  };
}

/** `cases` maps each text to its result; all the differences are shown at once. */
export function assertReads(read, cases, kind) {
  assert.deepEqual(Object.fromEntries(Object.keys(cases).map((text) => [text, read(text, kind)])), cases);
}

export function assertAll(read, texts, expected) {
  assertReads(read, Object.fromEntries(texts.map((text) => [text, expected ?? text])));
}
