import 'csv-importer-element';
import 'csv-importer-element/builder';
import contacts from './contacts.json';
import { showEvents, showHistory } from './panels.js';
import { samples } from './samples.js';

const LANGUAGES = ['en', 'de', 'fr', 'es', 'pt', 'it', 'nl', 'tr', 'ja', 'zh', 'ar'];
/** The static build has no server behind it. */
const hasServer = import.meta.env.DEV;

const find = (selector) => document.querySelector(selector);
const [importer, builder, look, save] = ['csv-importer', 'csv-schema-builder', '#look', '#save'].map(find);

importer.schema = builder.schema = contacts;
builder.scriptSrc = new URL('csv-importer.js', location.href).href;
showEvents(importer, find('#events'));

function saveToServer(on) {
  save.checked = on;
  importer.endpoint = hasServer && on ? '/api/contacts' : undefined;
  importer.existingUrl = hasServer && on ? '/api/existing' : undefined;
  importer.existing = hasServer && on ? ['update', 'skip', 'update-only'] : undefined;
}

// A real site would keep these with the user's account.
const presets = [];
importer.addEventListener('import-done', ({ detail }) => {
  presets.unshift(detail.preset);
  importer.preset = [...presets];
});

find('#samples').addEventListener('click', ({ target }) => {
  if (!target.value) return;
  // The example database is not made for that many.
  if (target.value === 'million') saveToServer(false);
  // The importer shows its own errors.
  importer.load(samples[target.value]()).catch(() => {});
});

builder.addEventListener('schema-change', ({ detail }) => {
  if (!detail.valid) return;
  importer.schema = detail.schema;
  presets.length = 0;
  importer.preset = undefined;
  // The server knows only the contacts.
  saveToServer(false);
});

for (const code of LANGUAGES) {
  look.language.add(new Option(new Intl.DisplayNames(code, { type: 'language' }).of(code), code));
}
look.addEventListener('change', () => {
  document.documentElement.style.colorScheme = look.scheme.value;
  importer.theme = look.theme.value || undefined;
  importer.lang = look.language.value;
});

if (hasServer) {
  find('#server').hidden = false;
  save.addEventListener('change', () => saveToServer(save.checked));
  importer.addEventListener(
    'import-step',
    ({ detail }) => detail.previous === 'send' && showHistory(find('#history')),
  );
  saveToServer(true);
  await showHistory(find('#history'));
}
