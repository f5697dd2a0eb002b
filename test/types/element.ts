import type { Chunk, CsvImporter, Row } from '../../src/index.js';

const schema = {
  fields: [
    { key: 'email', required: true },
    { key: 'age', type: 'integer' },
  ],
} as const;
declare function save(rows: { email: string; age?: number | null }[]): void;
declare function saveFilled(rows: { email: string; age?: number }[]): void;

const typed = document.querySelector<CsvImporter<typeof schema>>('csv-importer')!;
typed.schema = schema;
typed.send = ({ rows }) => save(rows);
typed.addEventListener('complete', ({ detail }) => save(detail.rows));
typed.addEventListener('import-step', ({ detail }) => detail.step);
// @ts-expect-error No field has that key.
typed.send = ({ rows }) => rows[0].emial;
// @ts-expect-error An empty cell is null.
typed.send = ({ rows }) => saveFilled(rows);

const omitting = document.querySelector<CsvImporter<typeof schema, 'omit'>>('csv-importer')!;
omitting.send = ({ rows }) => saveFilled(rows);

const loose = document.querySelector('csv-importer')!;
loose.schema = schema;
loose.emptyCells = 'omit';
loose.send = (chunk: Chunk) => chunk.rows[0].anything;
loose.addEventListener('complete', ({ detail }): Row[] => detail.rows);
loose.addEventListener('own-event', { handleEvent() {} });
loose.addEventListener('click', ({ clientX }) => clientX);
