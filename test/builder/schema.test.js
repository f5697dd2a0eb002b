import assert from 'node:assert/strict';
import { File } from 'node:buffer';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import Ajv from 'ajv';
import fc from 'fast-check';
import { CsvSchemaBuilder } from '../../src/builder/index.ts';
import { inferSchema } from '../../src/builder/sample/infer.ts';
import { schemaFormat } from '../../src/builder/schema-format.ts';
import { snippetOf } from '../../src/builder/snippet.ts';
import { IN_ENGLISH } from '../../src/builder/texts.ts';
import { importFile } from '../../src/core.ts';
import { checkSchema } from '../../src/engine/schema/check.ts';
import { withoutProgress } from '../../src/engine/task.ts';
import { startInProcess } from '../../src/worker/in-process.ts';
import { seeded } from '../support/random.js';

const infer = (csv) => inferSchema(new File([csv], 'sample.csv'), startInProcess, withoutProgress());
const table = (header, count, line) =>
  [header, ...Array.from({ length: count }, (_, at) => line(at))].join('\n');
const said = (notes) => notes.map((note) => note()).join(' ');
const typesOf = ({ fields }) => Object.fromEntries(fields.map(({ key, type }) => [key, type]));

async function rowsOf(csv, schema) {
  const rows = [];
  for await (const chunk of importFile(csv, { schema })) rows.push(...chunk.rows);
  return rows;
}

describe('a schema from a sample', () => {
  it('has the types that the values show, and the sample imports under it', async () => {
    const csv = table(
      'Member ID;E-mail;Größe;Stock;Price;Share;Active;Born;Seen;Opens;Plan;Site;Phone;Part;Zip;Version;Note;Note 2',
      12,
      (at) =>
        `${at + 1};a${at}@example.com;1,${at + 60};${at};${at},50 €;${at}%;${at % 2 ? 'ja' : 'nein'};${at + 13}.01.1990;` +
        `2024-01-05 10:${at + 10};9:${at + 10};${['Free', 'Pro', 'pro'][at % 3]};https://example.com/${at};` +
        `030 123456${at};0012${at};9021${at};1.2.${at + 10};;n${at}`,
    );
    const { schema } = await infer(csv);
    assert.deepEqual(typesOf(schema), {
      member_id: 'string',
      e_mail: 'email',
      große: 'number',
      stock: 'integer',
      price: 'currency',
      share: 'percent',
      active: 'boolean',
      born: 'date',
      seen: 'datetime',
      opens: 'time',
      plan: 'select',
      site: 'url',
      phone: 'phone',
      part: 'string',
      zip: 'string',
      version: 'string',
      note: 'string',
      note_2: 'string',
    });
    assert.deepEqual(schema.fields[10].options, ['Free', 'Pro']);
    const strict = schema.fields.filter(({ required, unique }) => required || unique);
    assert.deepEqual(
      strict.map(({ key }) => key),
      ['member_id', 'e_mail'],
    );
    const rows = await rowsOf(csv, schema);
    assert.deepEqual([rows.length, rows[0].part, rows[0].große, rows[0].note_2], [12, '00120', 1.6, 'n0']);
  });

  it('gives up a guess that a code, a fraction or another option refutes, but not for one mistake', async () => {
    const csv = table('Part,Size,Plan,Email,Count', 5000, (at) =>
      at === 4900
        ? '00123,1.5,Gold,a1@example.com,many'
        : `${at + 1},${at},${at % 2 ? 'Free' : 'Pro'},a${at}@example.com,${at}`,
    );
    const { schema, notes } = await infer(csv);
    assert.deepEqual(typesOf(schema), {
      part: 'string',
      size: 'number',
      plan: 'string',
      email: 'email',
      count: 'integer',
    });
    assert.match(said(notes), /do not fit the type.*in: Count\. Rows of the sample with errors: 1\./);
    assert.equal((await rowsOf(csv.replace('many', '7'), schema))[4900].part, '00123');
  });

  it('knows countries, IBANs and UUIDs, and takes neither states for countries nor payees for options', async () => {
    const csv = table('Origin,Land,State,Account,Ref,Paid to,Day,Mail', 24, (at) =>
      [
        ['Germany', 'Frankreich', 'Japan', 'USA'][at % 4],
        ['DE', 'FR'][at % 2],
        ['CA', 'DE', 'AL', 'GA'][at % 4],
        at === 3 ? 'NO9386011117948' : 'NO93 8601 1117 947',
        `123e4567-e89b-42d3-a456-4266141740${at + 10}`,
        ['Bakery', 'Fuel stop', 'Landlord'][at % 3],
        at === 5 ? 'soon' : `2024-01-${at + 1}`,
        at === 7 ? 'ask Ann' : `a${at}@example.com`,
      ].join(),
    );
    const { schema, notes } = await infer(csv);
    assert.equal(
      Object.values(typesOf(schema)).join(' '),
      'country country string iban uuid string date email',
    );
    assert.match(said(notes), /in: Account, Day, Mail\./);
  });

  it('sets no rule from a few rows, and no date order without evidence', async () => {
    const { schema, notes } = await infer('Email,Joined\na@example.com,01/02/2024\nb@example.com,03/04/2024');
    assert.deepEqual(schema.fields, [
      { key: 'email', label: 'Email', type: 'email' },
      { key: 'joined', label: 'Joined', type: 'date' },
    ]);
    assert.match(said(notes), /Day and month cannot be told apart in: Joined/);
  });

  it('tells columns of one name apart, in a way that the importer follows', async () => {
    const csv = 'Name,Note,Note\nAnn,a,b\nBob,c,d';
    const { schema } = await infer(csv);
    assert.deepEqual((await rowsOf(csv, schema))[0], { name: 'Ann', note: 'a', note_2: 'b' });
  });

  it('names the fields whose column the importer would not find', async () => {
    const { notes } = await infer('Name,,Town\nAnn,a,Rome\nBob,c,Oslo');
    assert.match(said(notes), /pick the column for: Column B/);
  });

  it('takes a template that has only a header', async () => {
    assert.deepEqual(
      (await infer('Name,Email\n')).schema.fields.map(({ key }) => key),
      ['name', 'email'],
    );
  });
});

it('loads on a server, and a snippet holds any label in inert ASCII', () => {
  assert.equal(typeof CsvSchemaBuilder, 'function');
  const label = fc.oneof(fc.string({ unit: 'binary' }), fc.string(), fc.constant(`</script>'"&amp;\\`));
  const property = fc.property(label, (text) => {
    const schema = { label: text, fields: [{ key: 'a', label: text }] };
    const snippet = snippetOf(schema, { delivery: 'endpoint', script: text, address: text });
    const shape =
      /^<script src="[^"<]*"><\/script>\n<csv-importer endpoint="[^"<]*" schema='([^'<&]*)'><\/csv-importer>$/;
    assert.match(snippet, /^[\n -~]*$/);
    assert.deepEqual(JSON.parse(shape.exec(snippet)[1]), schema);
  });
  fc.assert(property, seeded());
});

it('has every text, with its placeholders, in each language of the importer', () => {
  const folder = (name) => new URL(`../../src/${name}/translations/`, import.meta.url);
  const places = (texts) =>
    Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, text.match(/\{\w+\}/g)?.sort()]));
  for (const file of readdirSync(folder('i18n'))) {
    const texts = JSON.parse(readFileSync(new URL(file, folder('builder')), 'utf8'));
    assert.deepEqual(places(texts), places(IN_ENGLISH.texts), file);
  }
});

describe('schema.json', () => {
  const accepts = new Ajv().compile(JSON.parse(JSON.stringify(schemaFormat)));
  const { properties } = schemaFormat.properties.fields.items;
  const one = (field) => ({ fields: [{ key: 'a', ...field }] });

  function faultOf(schema) {
    try {
      return checkSchema(schema, ['own'], ['own']);
    } catch (error) {
      return error.reason.params.detail;
    }
  }

  /** The importer lists what it knows when it meets a name like none of them. */
  const known = (schema) => /Use one of: (.*)\.$/.exec(faultOf(schema))[1].split(', ').sort();

  it('has every property, type and transform that the importer knows', () => {
    const names = (shape) => Object.keys(shape).filter((name) => name !== '$schema');
    assert.deepEqual([...names(properties), 'schema'].sort(), known(one({ zzzzzzzzzz: 1 })));
    assert.deepEqual(names(schemaFormat.properties).sort(), known({ zzzzzzzzzz: 1 }));
    assert.deepEqual(properties.type.enum.toSorted(), known(one({ type: 'zzzzzzzzzz' })));
    const transforms = properties.transforms.items.anyOf.flatMap(
      (shape) => shape.properties?.type.const ?? [],
    );
    assert.deepEqual([...transforms, 'own'].sort(), known(one({ transforms: [{ type: 'zzzzzzzzzz' }] })));
  });

  it('agrees with the importer on good and bad schemas', () => {
    const values = [true, 2, -1, 1.5, null, '', ' ', '_custom', [], ['own'], [1], {}, { a: 'b' }, { a: 1 }];
    const steps = [
      'uppercase',
      'replace',
      { type: 'replace' },
      { type: 'replace', find: 'a' },
      { type: 'map', values: { a: 1 } },
      { type: 'normalizePhone', countryCode: '0' },
      { type: 'lowercase', keep: '' },
      { type: 'own', any: 1 },
    ];
    const samples = [
      ...[
        {},
        [],
        { fields: [] },
        { fields: [{}] },
        { ...one(), extra: 1 },
        { ...one(), $schema: 'x', id: 'x' },
      ],
      ...[[['a']], [[]], ['a']].map((unique) => ({ ...one(), unique })),
      ...steps.map((step) => one({ transforms: [step] })),
      ...[['a', 'a'], [{ value: 'a', data: 1 }], [{ label: 'a' }]].map((options) =>
        one({ type: 'select', options }),
      ),
      one({ pattern: '(' }),
      one({ type: 'date', format: 'DD.MM.YYYY', outputFormat: 'YYYY' }),
    ];
    for (const type of [undefined, ...properties.type.enum]) {
      for (const name of Object.keys(properties)) {
        // What a format's text means, or which fields and hooks there are, is beyond JSON Schema.
        const tried = values.filter(
          (value) => !(/format$|references|lookup/i.test(name) && value === '_custom'),
        );
        samples.push(...tried.map((value) => one({ ...(type && { type }), [name]: value })));
      }
    }
    const good = samples.filter((schema) => faultOf(schema) === undefined);
    assert.ok(good.length > 100 && good.length < samples.length - 100);
    const disputed = samples.filter((schema) => accepts(schema) !== good.includes(schema));
    assert.deepEqual(
      disputed.map((schema) => JSON.stringify(schema)),
      [],
    );
  });
});
