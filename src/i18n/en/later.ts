import { existing } from './existing.js';
import { underWay } from './import.js';
import { map } from './map.js';
import { matching } from './matching.js';
import { presets } from './presets.js';
import { queue } from './queue.js';
import { encodings } from './reading/encodings.js';
import { table } from './reading/table.js';
import { text } from './reading/text.js';
import { workbooks } from './reading/workbooks.js';
import { review } from './review.js';
import { steps } from './steps.js';
import { values } from './values.js';

export const later = {
  ...encodings,
  ...existing,
  ...underWay,
  ...map,
  ...presets,
  ...queue,
  ...matching,
  ...review,
  ...steps,
  ...table,
  ...text,
  ...values,
  ...workbooks,
};
