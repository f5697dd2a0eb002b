// What the user may do with a field.
import type { PlainField } from './types.js';

type Access = Pick<PlainField, 'computed' | 'hidden' | 'readOnly'>;

/** Whether the user is asked for its column. */
export const isAskedFor = ({ computed, hidden }: Access): boolean => !computed && !hidden;

export const isEditable = ({ readOnly, hidden }: Access): boolean => !readOnly && !hidden;

export const editableKeys = (fields: PlainField[]): string[] =>
  fields.filter(isEditable).map(({ key }) => key);

/** A list that takes any text. */
export const isFreeList = ({ type, allowNew, options, lookup }: PlainField): boolean =>
  type === 'multiselect' && Boolean(allowNew) && !options && !lookup;

/** Whether a value that is no option can be added as a new one. */
export const takesNew = (field: PlainField): boolean => Boolean(field.allowNew) && !isFreeList(field);
