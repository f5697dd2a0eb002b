import { MOMENT_TYPES, NUMBER_TYPES, OPTION_TYPES, TEXT_TYPES } from '../engine/schema/families.js';
import type { FieldType } from '../engine/schema/types.js';

export const FIELD_TYPES: FieldType[] = [
  ...TEXT_TYPES,
  ...NUMBER_TYPES,
  'boolean',
  ...MOMENT_TYPES,
  ...OPTION_TYPES,
];
