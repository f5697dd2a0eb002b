import assert from 'node:assert/strict';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { PAGES, ROOT, samples } from '../support/manual.js';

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

it("the manual's samples compile against the types of the package", () => {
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
    files.has(name) ? ts.createSourceFile(name, files.get(name), version) : disk.getSourceFile(name, version);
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
