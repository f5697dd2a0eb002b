// The manual against the product: its tables, its links and its code.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { imported } from '../support/imports.js';

const ROOT = new URL('../../', import.meta.url);
const PAGES = [
  'README.md',
  ...readdirSync(new URL('docs/', ROOT))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(new URL(page, ROOT), 'utf8');
// Checked against the source by surface.test.js.
const surface = JSON.parse(read('test/docs/surface.json'));

const membersOf = (type) =>
  surface.members.filter((name) => name.startsWith(`${type}.`)).map((name) => name.slice(type.length + 1));
const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const samples = (page, language) =>
  [...read(page).matchAll(new RegExp(`\`\`\`(?:${language})\\n([^]*?)\`\`\``, 'g'))].map((match) => match[1]);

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
  /** What samples take for granted. Any other unknown name stands for the host's own code. */
  const GIVEN = `
    import type { CsvImporter, Recipe, Schema } from 'csv-importer-element';
    import 'csv-importer-element/builder';
    import type * as core from 'csv-importer-element/core';
    declare global {
      const importer: CsvImporter, schema: Schema, recipe: Recipe, file: File;
      const readTable: typeof core.readTable, suggestMapping: typeof core.suggestMapping, toCSV: typeof core.toCSV;
    }`;
  const [UNKNOWN_NAME, MISSPELT_NAME, UNKNOWN_SHORTHAND, UNKNOWN_MODULE] = [2304, 2552, 18004, 2307];

  it('in JavaScript compile against the types of the package', () => {
    const here = (name) => fileURLToPath(new URL(name, ROOT));
    const scripts = (page) =>
      samples(page, 'html').flatMap((html) =>
        [...html.matchAll(/<script(?: type="module")?>([^]*?)<\/script>/g)].map((match) => match[1]),
      );
    const files = new Map([[here('given.ts'), GIVEN]]);
    // The frameworks' samples are those of demo/examples, which are built with their own tools.
    for (const page of PAGES.filter((page) => page !== 'docs/frameworks.md')) {
      [...samples(page, 'js|ts'), ...scripts(page)].forEach((code, at) =>
        files.set(here(`${page}.${at}.ts`), `${code}\nexport {};`),
      );
    }
    const options = {
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2022,
      types: ['node'],
      skipLibCheck: true,
      strict: false,
    };
    const disk = ts.createCompilerHost(options);
    const getSourceFile = (name, version) =>
      files.has(name)
        ? ts.createSourceFile(name, files.get(name), version)
        : disk.getSourceFile(name, version);
    const program = ts.createProgram([...files.keys()], options, { ...disk, getSourceFile });
    const faults = ts.getPreEmitDiagnostics(program).flatMap(({ code, file, messageText }) => {
      const text = ts.flattenDiagnosticMessageText(messageText, ' ');
      const hostsOwn =
        [UNKNOWN_NAME, MISSPELT_NAME, UNKNOWN_SHORTHAND].includes(code) ||
        (code === UNKNOWN_MODULE && !text.includes('csv-importer'));
      return hostsOwn ? [] : `${file?.fileName}: ${text}`;
    });
    assert.deepEqual(faults, []);
  });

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
