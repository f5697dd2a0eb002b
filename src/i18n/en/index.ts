import { flow } from './flow.js';
import { matching } from './matching.js';
import { table } from './table.js';
import { text } from './text.js';
import { values } from './values.js';
import { workbooks } from './workbooks.js';

export const en = { ...flow, ...matching, ...table, ...text, ...values, ...workbooks };
