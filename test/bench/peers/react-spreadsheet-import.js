// With the nearest that its rules come to our schema.
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { ReactSpreadsheetImport } from 'react-spreadsheet-import';
import { FIELDS, PLANS } from '../pages/contact-fields.js';
import { chosen, onScreen, press, receive, received, shows } from '../pages/probe.js';

const regex = ({ source }) => ({ rule: 'regex', value: source, errorMessage: 'Invalid value' });
const IDENTIFYING = [{ rule: 'required' }, { rule: 'unique' }];
const RULES = {
  id: IDENTIFYING,
  email: [...IDENTIFYING, regex(/^[^\s@]+@[^\s@]+\.[^\s@]+$/)],
  amount: [regex(/^-?\d+(\.\d+)?$/)],
  signup_date: [regex(/^\d{4}-\d{2}-\d{2}$/)],
};
const PLAN = { type: 'select', options: PLANS.map((value) => ({ value, label: value })) };

const fields = FIELDS.map((field) => ({
  ...field,
  // It matches headers against keys, not labels.
  alternateMatches: [field.label],
  validations: RULES[field.key],
  fieldType: field.key === 'plan' ? PLAN : { type: 'input' },
}));

const submitted = new Promise((onSubmit) => {
  const options = { isOpen: true, onClose() {}, fields, autoMapSelectValues: true, onSubmit };
  createRoot(document.querySelector('main')).render(createElement(ReactSpreadsheetImport, options));
});

window.result = chosen.then(async ({ elapsed }) => {
  await onScreen(() => shows('@example.'));
  await press('Next');
  await onScreen(() => shows('Will become'));
  await press('Next');
  await press('Confirm');
  await press('Submit');
  const { all, invalidData } = await submitted;
  receive(all);
  return { totalMs: elapsed(), flaggedRows: invalidData.length, ...received };
});
