import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { reviewing, set } from '../../support/importer.js';
import { brief, imported, refuses } from '../../support/imports.js';

const fields = [
  { key: 'country', type: 'select', options: ['US', 'CA', 'DE'] },
  { key: 'state' },
  { key: 'zip' },
  { key: 'start', type: 'date', outputFormat: 'DD.MM.YYYY' },
  { key: 'end', type: 'datetime' },
  { key: 'paid', type: 'boolean' },
];
const withRules = (text, ...rules) => imported(text, { schema: { fields, rules }, invalidRows: 'include' });

describe('rules across fields', () => {
  it('ask for a field that has no column, only where they apply', async () => {
    const { rows, issues } = await withRules('country\nUS\nDE\n', {
      field: 'state',
      when: { country: ['US', 'CA'] },
      required: true,
    });
    assert.deepEqual([rows, brief(issues)], [[{ country: 'US' }, { country: 'DE' }], ['2 state required']]);
    assert.match(issues[0].message, /Country/);
  });

  it('guard any rule, with a level and a message of their own', async () => {
    const { issues } = await withRules(
      'country,zip,paid\nUS,1234,yes\nDE,1234,no\nCA,,yes\n',
      {
        field: 'zip',
        when: { country: 'US' },
        pattern: '^\\d{5}$',
        level: 'warning',
        message: 'Five digits.',
      },
      { field: 'country', when: { paid: true }, options: ['US'] },
    );
    assert.deepEqual(
      issues.map(({ row, level, code, message }) => [row, level, code, message]),
      [
        [2, 'warning', 'pattern', 'Five digits.'],
        [4, 'error', 'options', 'Choose one of: US'],
      ],
    );
  });

  it('compare dates as dates, whatever is delivered', async () => {
    const text =
      'start,end\n2024-01-31,2024-02-01 08:00\n2024-02-01,2024-01-31 08:00\n2024-02-01,2024-02-01 08:00\n,2024-01-01 08:00\n';
    const { issues } = await withRules(
      text,
      { field: 'end', min: { field: 'start' } },
      { field: 'start', max: { field: 'end' } },
    );
    assert.deepEqual(brief(issues), ['3 start max', '3 end min']);
  });

  it('are refused with their path and the fix', async () => {
    const faults = [
      [{ field: 'stat', required: true }, /rules\[0\]\.field.*Did you mean "state"/],
      [{ field: 'state', when: { country: 'USA' }, required: true }, /rules\[0\]\.when\.country.*"US"/],
      [{ field: 'state', when: { zip: true } }, /rules\[0\]: says nothing/],
      [{ field: 'state', min: 1 }, /rules\[0\]\.min: does not apply/],
      [{ field: 'end', min: { field: 'zip' } }, /rules\[0\]\.min\.field/],
      [{ field: 'end', min: 'soon' }, /rules\[0\]\.min/],
      [{ requireOne: ['zip', 'phone'] }, /rules\[0\]\.requireOne\[1\]/],
    ];
    for (const [rule, wording] of faults)
      await refuses(withRules('zip\n1\n', rule), 'invalid-schema', wording);
  });
});

describe('a reference within a table', () => {
  it('suggests the value that was meant', async () => {
    const schema = { fields: [{ key: 'id' }, { key: 'manager', references: 'id' }] };
    const { importer } = await reviewing('id,manager\nada-king,\nbo-lund,Ada King\ncy-moss,nobody\n', {
      schema,
    });
    const { samples } = await importer.previewFix({
      action: 'suggest',
      problem: importer.state.review.problems[0].id,
    });
    assert.deepEqual(
      samples.map(({ row, after, valid }) => [row, after, valid]),
      [[3, 'ada-king', true]],
    );
  });
});

it('a hook that compares rows sees them all again before a file goes to be replayed', async () => {
  const rows = (all) =>
    all.forEach(
      (row) => all.some((other) => other.values.id > row.values.id + 5) && row.error('Too far behind.'),
    );
  const schema = { fields: [{ key: 'id', type: 'integer' }] };
  const { importer } = await reviewing('id\n1\n2\n', {
    schema,
    hooks: { rows },
    delivery: 'file',
    sendFile: assert.fail,
  });
  await importer.apply(set(3, 'id', '9'));
  await refuses(importer.next(), 'invalid-rows');
});
