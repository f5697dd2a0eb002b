import { createImporter } from '../../src/core.ts';

/** A headless importer that has taken a file to review. `chunks` has all that `send` was called with. */
export async function reviewing(source, { send, ...options }) {
  const chunks = [];
  const importer = createImporter({
    ...options,
    send(chunk, context) {
      chunks.push(structuredClone(chunk));
      return send?.(chunk, context);
    },
  });
  await importer.load(source);
  while (importer.state.step !== 'review') await importer.next();
  return { importer, chunks };
}

/** Settles when the importer's state passes the test. */
export function until(importer, test) {
  return new Promise((resolve) => {
    if (test(importer.state)) return resolve();
    const stop = importer.subscribe((state) => test(state) && (stop(), resolve()));
  });
}

export const set = (row, field, text) => ({ type: 'set', rows: [row], texts: { [field]: text } });

export function deferred() {
  const parts = {};
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return parts;
}

export const PEOPLE = {
  id: 'people',
  fields: [
    { key: 'name', required: true },
    { key: 'age', type: 'integer' },
  ],
};

/** Rows 2 and on. */
export const people = (count) =>
  `Name,Age\n${Array.from({ length: count }, (_, at) => `P${at + 2},${at}\n`).join('')}`;
