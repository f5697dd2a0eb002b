import type { FieldType } from './types.js';

export const TEXT_TYPES: readonly FieldType[] = ['string', 'email', 'phone', 'url'];
export const NUMBER_TYPES: readonly FieldType[] = ['number', 'integer', 'currency', 'percent'];
export const MOMENT_TYPES: readonly FieldType[] = ['date', 'time', 'datetime'];
export const OPTION_TYPES: readonly FieldType[] = ['select', 'multiselect'];
