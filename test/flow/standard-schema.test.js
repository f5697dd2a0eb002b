import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import * as v from 'valibot';
import { z } from 'zod';
import { brief, imported, refuses } from '../support/imports.js';

const run = (file, schema, options) => imported(file, { schema, invalidRows: 'include', ...options });
const said = (issues) => issues.map(({ row, field, message }) => `${row} ${field} ${message}`);

describe('Zod as the schema', () => {
  it('delivers its outputs: dates, optional fields, defaults and transforms', async () => {
    const schema = z.object({
      name: z.string().transform((name) => name.toUpperCase()),
      born: z.date(),
      age: z.number().int().optional(),
      plan: z.enum(['free', 'pro']).default('free'),
    });
    const { rows, issues } = await run(
      'Name,Born,Age,Plan\nAda,25.12.1990,36,Pro\nBo,01.02.2000,,\n',
      schema,
    );
    assert.deepEqual(issues, []);
    assert.deepEqual(rows[0], { name: 'ADA', born: new Date('1990-12-25'), age: 36, plan: 'pro' });
    assert.deepEqual(rows[1], { name: 'BO', born: new Date('2000-02-01'), age: null, plan: 'free' });
  });

  it('needs a column for required fields only', async () => {
    const schema = z.object({ name: z.string(), age: z.number().optional() });
    assert.deepEqual((await run('Name,Zed\nAda,x\n', schema)).rows, [{ name: 'Ada' }]);
    await refuses(run('Age,Zed\n1,x\n', schema), 'missing-field');
  });

  it('reports async and whole-row checks, and a fault only once', async () => {
    const schema = z
      .object({ name: z.string().refine(async (name) => name !== 'Bo', 'Taken.'), age: z.number().min(0) })
      .refine(({ name, age }) => name !== 'Cy' || age > 17, 'Too young.');
    const { issues } = await run('Name,Age\nAda,-1\nBo,1\nCy,2\nDi,x\nEd,\n', schema);
    assert.deepEqual(brief(issues), [
      '2 age schema',
      '3 name schema',
      '4 null schema',
      '5 age type',
      '6 age required',
    ]);
    assert.deepEqual(said(issues.slice(1, 3)), ['3 name Taken.', '4 null Too young.']);
  });

  it('may reshape the row, after hooks', async () => {
    const schema = z
      .object({ name: z.string(), age: z.number() })
      .transform(({ name, age }) => ({ tag: `${name}-${age}` }));
    const hooks = { rows: ([row]) => row.cell('age').set(37) };
    assert.deepEqual((await run('Name,Age\nAda,36\n', schema, { hooks })).rows, [{ tag: 'Ada-37' }]);
  });

  it('fails the import when a check throws', async () => {
    const name = z.string().refine(() => assert.fail('down'));
    await refuses(run('Name,Age\nAda,1\n', z.object({ name })), 'hook-failed', /down/);
  });
});

describe('Valibot as the schema', () => {
  const entries = {
    name: v.pipe(
      v.string(),
      v.check((name) => name !== 'Bo', 'Taken.'),
      v.toUpperCase(),
    ),
    age: v.optional(v.pipe(v.number(), v.integer()), 18),
  };

  it('works through its JSON Schema wrapper', async () => {
    const { rows, issues } = await run(
      'Name,Age\nAda,\nBo,2\nCy,3\n',
      toStandardJsonSchema(v.object(entries)),
    );
    assert.deepEqual(
      [rows[0], rows[2]],
      [
        { name: 'ADA', age: 18 },
        { name: 'CY', age: 3 },
      ],
    );
    assert.deepEqual(said(issues), ['3 name Taken.']);
  });

  it('is refused without it, with what to do', async () => {
    await refuses(run('Name,Age\nAda,1\n', v.object(entries)), 'invalid-schema', /toStandardJsonSchema/);
  });
});

describe('a Standard Schema on a field', () => {
  const isEven = async (age) => age % 2 === 0;
  const fields = {
    Zod: {
      schema: z
        .number()
        .refine(isEven, 'Odd.')
        .transform((age) => age * 12)
        .default(0),
    },
    Valibot: {
      type: 'integer',
      schema: v.pipeAsync(
        v.optional(v.number(), 0),
        v.checkAsync(isEven, 'Odd.'),
        v.transform((age) => age * 12),
      ),
    },
  };
  for (const [library, field] of Object.entries(fields)) {
    it(`judges the typed value and gives the output, with ${library}`, async () => {
      const { rows, issues } = await run('Name,Age\nAda,2\nBo,3\nCy,\n', {
        fields: [{ key: 'name' }, { key: 'age', ...field }],
      });
      assert.deepEqual(
        rows.map(({ age }) => age),
        [24, 3, 0],
      );
      assert.deepEqual(said(issues), ['3 age Odd.']);
    });
  }

  it('gets a Date where it asks for one', async () => {
    const { rows } = await run('Name,Born\nAda,25.12.1990\n', {
      fields: [{ key: 'born', schema: z.date() }],
    });
    assert.deepEqual(rows, [{ born: new Date('1990-12-25') }]);
  });
});

describe('plain JSON Schema', () => {
  it('gives fields, labels, types and rules', async () => {
    const properties = {
      email: { type: 'string', format: 'email', title: 'Contact' },
      age: { type: 'integer', minimum: 0 },
      plan: { enum: ['free', 'pro'], default: 'free' },
    };
    const file = 'Contact,Age,Plan\na@example.com,36,\nno,-1,gold\n,1,pro\n';
    const { rows, issues } = await run(file, { type: 'object', required: ['email'], properties });
    assert.deepEqual(rows[0], { email: 'a@example.com', age: 36, plan: 'free' });
    assert.deepEqual(brief(issues), ['3 email type', '3 age min', '3 plan options', '4 email required']);
  });
});
