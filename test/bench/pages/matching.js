// Matches 200 columns to 100 fields, once and cold, as a user meets it. No header is spelt as its field is.
import { suggestMapping } from 'csv-importer-element/core';

const OWNERS = 'billing shipping customer supplier manager employee partner guardian emergency sender';
const OTHERS = 'legacy audit campaign warehouse survey ticket device session invoice import';
const DETAILS = 'name email phone city country street company website notes title';
const OTHER_DETAILS = 'flag score batch stage weight colour rank version source checksum';
const SAMPLES = {
  email: (row) => `person${row}@example.com`,
  phone: (row) => `+1 202-555-0${100 + (row % 100)}`,
  website: (row) => `https://example.com/${row}`,
  name: () => 'Ada Baker',
  city: () => 'Lyon',
  country: () => 'France',
  street: (row) => `${row + 1} Mill Road`,
};

const pairs = (owners, details) =>
  owners.split(' ').flatMap((owner) => details.split(' ').map((detail) => ({ owner, detail })));
const wanted = pairs(OWNERS, DETAILS);
const columns = [...pairs(OTHERS, OTHER_DETAILS), ...wanted].reverse();
const fields = wanted.map(({ owner, detail }) => ({ key: `${owner}_${detail}` }));
const headers = columns.map(({ owner, detail }) => `${detail.toUpperCase()} (${owner})`);
const rows = Array.from({ length: 200 }, (_, row) =>
  columns.map(({ detail }) => SAMPLES[detail]?.(row) ?? `Some ${detail}`),
);

window.match = async () => {
  const start = performance.now();
  const matches = await suggestMapping({ headers, rows }, { fields });
  const matchMs = performance.now() - start;
  const right = matches.filter(
    ({ field, column }) => field === `${columns[column].owner}_${columns[column].detail}`,
  );
  return { matchMs, rightMatches: right.length, fields: fields.length };
};
