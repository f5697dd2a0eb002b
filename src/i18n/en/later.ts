import { encodings } from './encodings.js';
import { matching } from './matching.js';
import { review } from './review.js';
import { table } from './table.js';
import { text } from './text.js';
import { values } from './values.js';
import { workbooks } from './workbooks.js';

export const later = { ...encodings, ...matching, ...review, ...table, ...text, ...values, ...workbooks };
