// The manual against the product: its tables, its links and its code.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { describe, it } from 'node:test';
import { imported } from '../support/imports.js';
import { PAGES, read, ROOT, samples } from '../support/manual.js';

// Checked against the source by surface.test.js.
const surface = JSON.parse(read('test/docs/surface.json'));

const membersOf = (type) =>
  surface.members.filter((name) => name.startsWith(`${type}.`)).map((name) => name.slice(type.length + 1));
const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** The names in the first column of the table whose first heading this is. */
function tabled(page, heading) {
  const table = read(page)
    .split('\n\n')
    .find((block) => block.split('|')[1]?.trim() === heading);
  assert.ok(table, `${page} has no table of "${heading}"`);
  return table
    .split('\n')
    .slice(1)
    .flatMap((line) => [...(line.split('|')[1] ?? '').matchAll(/`([\w$-]+)/g)].map((match) => match[1]));
}

describe('reference tables', () => {
  const methods = ['load', 'next', 'back', 'reset', 'show', 'close'];
  for (const [page, heading, names] of [
    ['element', 'Option', [...surface.attributes.map(camelCase), 'hooks', 'send', 'sendFile', 'lang']],
    ['element', 'Method', methods],
    ['element', 'Event', membersOf('CsvImporterEventMap')],
    ['element', 'Code', surface['error codes']],
    ['files', 'Option', membersOf('ReadOptions')],
    ['schema', 'Type', surface['field types']],
    ['delivery', 'Property', membersOf('Chunk')],
    ['hooks', 'Of a cell', membersOf('HookCell')],
    ['hooks', 'Of a row', membersOf('HookRow')],
    ['appearance', '`::part()`', surface.parts],
    ['appearance', 'Slot', surface.slots],
    [
      'appearance',
      '`--csv-importer-…`',
      surface['CSS properties'].map((name) => name.replace('--csv-importer-', '')),
    ],
  ]) {
    it(`list every ${heading.toLowerCase()} in ${page}.md, and no other`, () => {
      assert.deepEqual(tabled(`docs/${page}.md`, heading).sort(), [...names].sort());
    });
  }

  it('mention every property of a field, and every hook', () => {
    const manual = PAGES.map(read).join('\n');
    const missing = (names, prefix) => names.filter((name) => !manual.includes(prefix + name));
    assert.deepEqual([...missing(membersOf('Field'), '`'), ...missing(membersOf('Hooks'), 'hooks.')], []);
  });
});

describe('links', () => {
  const anchorsOf = (text) =>
    [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  for (const page of PAGES) {
    it(`lead somewhere from ${page}`, () => {
      for (const [, file, anchor] of read(page)
        .replace(/`[^`\n]*`/g, '')
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
        const target = new URL(file, new URL(page, ROOT));
        assert.ok(existsSync(target), file);
        if (anchor) assert.ok(anchorsOf(read(target)).includes(anchor), `${file}#${anchor}`);
      }
    });
  }

  it('lead from the README to every page', () =>
    assert.deepEqual(
      PAGES.slice(1).filter((page) => !read('README.md').includes(`(${page})`)),
      [],
    ));
});

describe('code samples', () => {
  it('in HTML use only attributes that there are', () => {
    const tags = PAGES.flatMap((page) => samples(page, 'html')).flatMap((html) => [
      ...html.matchAll(/<csv-importer\s((?:"[^"]*"|'[^']*'|[^>])*)>/g),
    ]);
    const names = tags.flatMap(([, attributes]) =>
      attributes
        .replace(/=("[^"]*"|'[^']*')/g, '')
        .trim()
        .split(/\s+/),
    );
    assert.ok(names.length > 10);
    assert.deepEqual(
      names.filter((name) => ![...surface.attributes, 'lang', 'style', 'id', 'class'].includes(name)),
      [],
    );
  });

  it('in JSON parse, and the first schema gives the row that its page shows', async () => {
    for (const page of PAGES) for (const text of samples(page, 'json')) JSON.parse(text);
    const [schema, row] = samples('docs/schema.md', 'json').map((text) => JSON.parse(text));
    const [, line] = /The line `(.*?)` arrives/.exec(read('docs/schema.md'));
    assert.deepEqual((await imported(`name;email;joined;credit;plan\n${line}\n`, { schema })).rows, [row]);
  });
});
