import { either, flag, listOf, objectWith, oneOf, text, whole, type Shape } from '../shape.js';
import type { ReadOptions } from './options.js';

const mergeMode = oneOf('all', 'first', 'coalesce', 'concatenate');

export const readOptionsShape = objectWith({}, {
  encoding: text,
  delimiter: text,
  quote: text,
  escape: oneOf('double', 'backslash'),
  comment: text,
  entry: text,
  sheet: either(text, whole(0)),
  header: either(whole(1), listOf(whole(1)), listOf(text), oneOf(false)),
  headerSearchRows: whole(1),
  fillHeader: flag,
  fillDown: either(flag, listOf(whole(0))),
  values: oneOf('stored', 'displayed'),
  hiddenRows: oneOf('include', 'exclude'),
  mergedAcross: mergeMode,
  mergedDown: mergeMode,
} satisfies Record<keyof ReadOptions, Shape>);
