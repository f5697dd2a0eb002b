import { PlainError } from '../../engine/plain-error.js';
import { readOptionsShape } from '../../engine/read/options.js';
import { mappingShape, operationShape } from '../../engine/recipe/check.js';
import {
  either,
  flag,
  isRecord,
  listOf,
  objectWith,
  oneOf,
  optional,
  text,
  type Mismatch,
  type Shape,
} from '../../engine/shape.js';
import { plainCopy } from '../host/setup.js';
import { PRESET_VERSION, type Preset } from './preset.js';

/** Checks the properties that a preset writes in its own way, and the rest as a recipe's. */
function like(
  shape: Shape,
  own: Record<string, Shape>,
  standIns: (value: Record<string, unknown>) => object,
): Shape {
  return (value, path) =>
    isRecord(value)
      ? (objectWith(own, {}, Object.keys(value))(value, path) ??
        shape({ ...value, ...standIns(value) }, path))
      : shape(value, path);
}

const names = listOf(text);
const sign = objectWith({ column: text, negative: names, positive: names });
const plainField = like(mappingShape, { field: text, columns: names }, () => ({
  columns: [],
  sign: undefined,
  leftOut: undefined,
  openSign: undefined,
}));
const field: Shape = (value, path) =>
  plainField(value, path) ??
  objectWith({}, { sign, leftOut: flag, openSign: flag }, Object.keys(value as object))(value, path);
const fix = like(operationShape, { type: oneOf('replace', 'reshape') }, ({ rows }) => ({
  rows: rows === undefined ? rows : null,
}));
const read: Shape = (value, path) =>
  like(readOptionsShape, {}, () => ({ fillDown: undefined }))(value, path) ??
  optional(either(flag, names))((value as Preset['read'])?.fillDown, `${path}.fillDown`);

export const presetShape = objectWith(
  { version: oneOf(PRESET_VERSION), columns: names, fields: listOf(field) },
  {
    schemaId: text,
    addedFields: names,
    fixes: listOf(fix),
    corrections: listOf(fix),
    read,
    existing: oneOf('update', 'skip', 'update-only'),
  },
);

export function refusePreset({ path, reason }: Mismatch): never {
  throw new PlainError('invalid-option', 'error.invalidSchema', { detail: `${path} ${reason}` });
}

/** The `preset` option as a list. A preset may come from anyone's browser, so nothing in it is taken on trust. */
export function checkedPresets(option: unknown): Preset[] {
  return [option ?? []].flat().map((each: unknown, at) => {
    const path = Array.isArray(option) ? `preset[${at}]` : 'preset';
    if (isRecord(each) && typeof each.version === 'number' && each.version > PRESET_VERSION)
      refusePreset({
        path,
        reason: `was made by a newer importer (version ${each.version}). Update this one.`,
      });
    const mismatch = presetShape(each, path);
    return mismatch ? refusePreset(mismatch) : plainCopy(each as Preset);
  });
}
