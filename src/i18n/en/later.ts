import { encodings } from './encodings.js';
import { map } from './map.js';
import { matching } from './matching.js';
import { review } from './review.js';
import { steps } from './steps.js';
import { table } from './table.js';
import { text } from './text.js';
import { values } from './values.js';
import { workbooks } from './workbooks.js';

export const later = {
  ...encodings,
  ...map,
  ...matching,
  ...review,
  ...steps,
  ...table,
  ...text,
  ...values,
  ...workbooks,
};
