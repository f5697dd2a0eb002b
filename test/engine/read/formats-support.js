import { createImporter, readTable } from '../../../src/core.ts';

export const file = (...content) => new File(content, 'data');
export const text = (...lines) => `${lines.join('\n')}\n`;

export async function cells(content, options) {
  const rows = [];
  for await (const batch of (await readTable(file(content), options)).records())
    for (const record of batch) rows.push(record.cells);
  return rows;
}

export const schemaOf = (...keys) => ({ fields: keys.map((key) => ({ key })) });

/** The recipe that the interface makes of a file, after any changes in the header step. */
export async function recipeOf(content, schema, ...changes) {
  const importer = createImporter({ schema, send() {} });
  await importer.load(file(content));
  for (const change of changes) await importer.setRead(change);
  while (importer.state.step !== 'done') await importer.next();
  return importer.state.result.recipe;
}
