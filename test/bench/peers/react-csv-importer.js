// It has no validation and no review grid.
import { createElement } from 'react';
import { Importer, ImporterField } from 'react-csv-importer';
import 'react-csv-importer/dist/index.css';
import { createRoot } from 'react-dom/client';
import { FIELDS } from '../pages/contact-fields.js';
import { chosen, onScreen, press, receive, received, shows } from '../pages/probe.js';

const completed = new Promise((onComplete) => {
  const fields = FIELDS.map(({ key, label }) => createElement(ImporterField, { key, name: key, label }));
  const importer = createElement(Importer, { dataHandler: receive, onComplete }, fields);
  createRoot(document.querySelector('main')).render(importer);
});

window.result = chosen.then(async ({ elapsed }) => {
  await onScreen(() => shows('@example.'));
  const previewMs = elapsed();
  await press('Choose columns');
  await press('Import');
  await completed;
  return { previewMs, totalMs: elapsed(), ...received };
});
