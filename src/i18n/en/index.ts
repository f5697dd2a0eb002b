import { encodings } from './encodings.js';
import { flow } from './flow.js';
import { matching } from './matching.js';
import { review } from './review.js';
import { schemaRules } from './schema.js';
import { table } from './table.js';
import { text } from './text.js';
import { ui } from './ui.js';
import { values } from './values.js';
import { workbooks } from './workbooks.js';

export const en = {
  ...encodings,
  ...flow,
  ...matching,
  ...review,
  ...schemaRules,
  ...table,
  ...text,
  ...ui,
  ...values,
  ...workbooks,
};
