import { CLEAN, CLEAN_ROWS, csv, jsonFile, PEOPLE, textFields, workbook } from '../support/files.js';
import { becomes, expect, mount, mountAt, press, rejection, type, withTimeUp } from '../support/harness.js';

const schema = PEOPLE;
const TYPO = csv('Name,Compnay', 'Ada,Acme', 'Bo,Initech');
const NAME = { key: 'name', label: 'Name' };
const PLAN = { key: 'plan', label: 'Plan', type: 'select', options: ['free', 'pro', 'enterprise'] };
const hasSamples = (line, ...samples) => becomes(() => line.samples, samples);

describe('the map step', () => {
  it('suggests columns by key, label and alias, with samples as they will be imported', async () => {
    const fields = [
      { key: 'zed', label: 'One', transforms: ['uppercase'] },
      { key: 'k2', label: 'Two', type: 'date' },
      { key: 'k3', label: 'Three', aliases: ['Q9'] },
    ];
    const importer = await mountAt('map', csv('Q9,two,zed,Spare', 'x,25/12/2024,ada,1'), {
      schema: { fields },
    });
    const lines = ['One', 'Two', 'Three'].map((label) => importer.field(label));
    expect(lines.map(({ column, samples }) => [column, ...samples])).to.deep.equal([
      ['zed', 'ADA'],
      ['two', '25 Dec 2024'],
      ['Q9', 'x'],
    ]);
    await lines[0].shows('Sure match');
    await importer.shows('1 column will not be imported Spare');
  });

  it('is held by a required field with no column, and says why', async () => {
    const fields = [
      NAME,
      { key: 'code', label: 'Code', required: true },
      { key: 'k', required: true, default: 'd' },
    ];
    const importer = await mountAt('map', csv('Name,Zed', 'Ada,x'), { schema: { fields } });
    await importer.field('Code').shows('Code is required');
    await importer.click('Check the rows');
    await importer.alerts('Code is required, but has no column');
    expect(importer.errorCodes).to.deep.equal(['missing-field']);
    await importer.field('Code').pick('Zed');
    expect(await importer.finish()).to.deep.equal([{ name: 'Ada', code: 'x', k: 'd' }]);
  });

  it('marks a doubtful match with its reason, until it is confirmed', async () => {
    const importer = await mountAt('map', TYPO, { schema: textFields('Name', 'Company') });
    await importer.field('Company').shows('Check this');
    await importer.field('Company').shows('spelled almost the same');
    await importer.click('Use this column');
    await importer.field('Company').shows('Your choice');
    expect(importer.text).not.to.contain('1 to check');
  });

  it('leaves out a field whose column is taken away', async () => {
    const importer = await mountAt('map', CLEAN, { schema });
    await importer.field('Age').pick('No column');
    expect((await importer.finish())[0]).to.deep.equal({ name: 'Ada', email: 'ada@example.com' });
  });

  it('finds one of 500 columns by name or by value', async () => {
    const line = (prefix) => Array.from({ length: 500 }, (_, at) => `${prefix}${at}`).join();
    const file = csv(`Name,${line('Q')}`, `Ada,${line('v')}`);
    const importer = await mountAt('map', file, { schema: textFields('Name', 'Wanted') });
    const wanted = importer.field('Wanted');
    await wanted.search('');
    await importer.shows('more. Type to find one');
    expect(importer.choices.length).to.be.within(10, 100);
    await press('Escape');
    await wanted.search('q49');
    await becomes(() => importer.choices.slice(0, 2), ['Q49', 'Q490']);
    await press('ArrowDown', 'Enter');
    await hasSamples(wanted, 'v490');
    await wanted.search('nope');
    await importer.shows('Nothing matches');
    await press('Escape');
    expect(wanted.column).to.equal('Q490');
    await wanted.search('v499');
    await press('Enter');
    expect(await importer.finish()).to.deep.equal([{ name: 'Ada', wanted: 'v499' }]);
  });

  it('takes a fixed value, also one that is still being typed', async () => {
    const importer = await mountAt('map', csv('Name,Zed', 'Ada,x', 'Bo,y'), { schema });
    await importer.field('Age').pick('One value for all rows');
    await importer.fill('Age for all rows', '30');
    await importer.go('Check the rows', 'review');
    expect(await importer.finish()).to.deep.equal([
      { name: 'Ada', age: 30 },
      { name: 'Bo', age: 30 },
    ]);
  });

  it('offers to split a full name', async () => {
    const fields = [{ key: 'first_name' }, { key: 'last_name' }];
    const importer = await mountAt('map', csv('Full name,Zed', 'Ada King,1', 'Bo Erik Lund,2'), {
      schema: { fields },
    });
    await importer.click('Split it');
    expect(await importer.finish()).to.deep.equal([
      { first_name: 'Ada', last_name: 'King' },
      { first_name: 'Bo Erik', last_name: 'Lund' },
    ]);
  });

  it('takes a part of a column', async () => {
    const importer = await mountAt('map', csv('Code,Zed', 'AB-12 x,1'), { schema: textFields('Code') });
    const code = importer.field('Code');
    await code.openShaping();
    await code.choose('Take', 'Part 2');
    await hasSamples(code, 'x');
    await code.choose('Cut at', 'Hyphen');
    await hasSamples(code, '12 x');
    expect(await importer.finish()).to.deep.equal([{ code: '12 x' }]);
  });

  it('merges columns', async () => {
    const importer = await mountAt('map', csv('Street,Q1,Q2', 'High St,4,b', 'Low St,,c'), {
      schema: textFields('Street'),
    });
    const street = importer.field('Street');
    await street.openShaping();
    await street.choose('Merge with', 'Q2');
    await street.choose('Merge with', 'Q1');
    await hasSamples(street, 'High St b 4', 'Low St c');
    await importer.click('Do not merge Q2');
    await street.choose('Join with', 'Comma');
    expect(await importer.finish()).to.deep.equal([{ street: 'High St, 4' }, { street: 'Low St' }]);
    expect(importer.result.mapping).to.deep.equal({ fields: { street: ['Street', 'Q1'] }, unused: ['Q2'] });
  });

  it("applies a built-in transform or the host's, and recovers from one that fails", async () => {
    const transforms = { bracket: (text) => `[${text}]`, broken: () => expect.fail('out of order') };
    const importer = await mountAt('map', CLEAN, { schema, hooks: { transforms } });
    const name = importer.field('Name');
    await name.openShaping();
    await name.choose('Clean up', 'UPPER CASE');
    await hasSamples(name, 'ADA', 'BO');
    await name.choose('Clean up', 'broken');
    await importer.alerts('out of order');
    expect(importer.errorCodes).to.deep.equal(['hook-failed']);
    await name.choose('Clean up', 'bracket');
    await hasSamples(name, '[Ada]', '[Bo]');
    expect((await importer.finish()).map((row) => row.name)).to.deep.equal(['[Ada]', '[Bo]']);
  });

  it('keeps unused columns as custom fields, where the host allows it', async () => {
    const importer = await mountAt('map', csv('Name,Zed,__proto__', 'Ada,x,y'), { schema });
    expect(importer.has('button', /as a new field/)).to.equal(false);
    importer.element.toggleAttribute('allow-custom-fields');
    await importer.click('Keep Zed as a new field');
    await importer.click('Keep __proto__ as a new field');
    await importer.click('Remove the field Zed');
    expect(JSON.stringify(await importer.finish())).to.equal('[{"name":"Ada","_custom":{"__proto__":"y"}}]');
  });
});

describe('what needs a person', () => {
  it('is shown, with likely columns first, while the rest is folded away', async () => {
    const sure = ['A1', 'B2', 'C3', 'D4', 'E5'];
    const fields = [
      ...textFields(...sure).fields,
      { key: 'size', label: 'Size', required: true, description: 'The crew aboard.', type: 'integer' },
      { ...PLAN, required: true, options: [{ value: 'p', label: 'Pro' }] },
    ];
    const file = csv(`${sure},Zed,Crewmen`, 'a,b,c,d,e,z,12000');
    const importer = await mountAt('map', file, { schema: { fields }, matchThreshold: 0.85 });
    await importer.shows('2 fields need your attention');
    expect(importer.has('combobox', 'Column for A1')).to.equal(false);
    await importer.field('Plan').pick('One value for all rows');
    await importer.choose('Plan for all rows', 'Pro');
    await hasSamples(importer.field('Plan'), 'Pro');
    await importer.field('Size').search('crewm');
    await press('Tab');
    await hasSamples(importer.field('Size'), '12,000');
    await importer.shows('Ready to check the rows');
    expect(importer.has('combobox', 'Column for Size'), 'an answered line stays').to.equal(true);
    await importer.click(/^5 matched fields/);
    await importer.find('combobox', 'Column for A1');
    expect((await importer.finish())[0]).to.include({ a1: 'a', size: 12000, plan: 'p' });
  });

  it('includes a column that says the opposite, which is swapped until the user says no', async () => {
    const fields = [NAME, { key: 'ok', label: 'Consent', type: 'boolean' }];
    const file = csv('Name,Opted out', 'A,1', 'B,no', 'C,', 'D,no');
    const importer = await mountAt('map', file, { schema: { fields }, remember: 'a' });
    await importer.field('Consent').shows('Check this');
    await hasSamples(importer.field('Consent'), 'No', 'Yes');
    expect((await importer.finish()).map(({ ok }) => ok)).to.deep.equal([false, true, null, true]);
    expect(importer.result.summary.notices.map(({ code }) => code)).to.deep.equal(['swapped-answers']);
    const again = await mountAt('map', file, { schema: { fields }, remember: 'a' });
    await again.click('Swap Yes and No', 'checkbox');
    expect((await again.finish()).map(({ ok }) => ok)).to.deep.equal([true, false, null, false]);
  });

  it('includes values in another order or with other separators, which one press matches', async () => {
    const options = ['Pets', 'Toys', 'Cars'].flatMap((a) =>
      ['Cables', 'Mats', 'Sets'].map((b) => `${a} > ${b}`),
    );
    const file = csv('Plan', 'Pets/Cables', 'Mats - Toys', 'Sets');
    const importer = await mountAt('map', file, { schema: { fields: [{ ...PLAN, options }] } });
    await importer.click('Use all 2 suggestions');
    await importer.click('Choice for Sets', 'combobox');
    await becomes(() => importer.choices.slice(0, 3), ['Pets > Sets', 'Toys > Sets', 'Cars > Sets']);
    await type('cars s');
    await press('Enter');
    expect((await importer.finish()).map(({ plan }) => plan)).to.deep.equal([
      'Pets > Cables',
      'Toys > Mats',
      'Cars > Sets',
    ]);
  });

  it('includes dates that cannot be read, and a file that seems the wrong one', async () => {
    const dated = await mountAt('map', csv('Name,Born', 'Ada,45/45/2001'), {
      schema: { fields: [NAME, { key: 'born', type: 'date' }] },
    });
    await dated.field('Born').shows('Check this');
    expect(dated.text).not.to.contain('right file');
    const importer = await mountAt('map', csv('Q1,Q2', 'x,1'), { schema: textFields('Name', 'City') });
    await importer.shows('Is this the right file?');
    await importer.go('Use another file', 'upload');
  });
});

describe('the next sheet', () => {
  it('keeps the matching in any order of columns, and a date order until its values say otherwise', async () => {
    const file = await workbook(
      {
        name: 'One',
        rows: [
          ['Q1', 'Q2', 'Born'],
          ['Ada', 'gold', '01/02/2001'],
        ],
      },
      {
        name: 'Two',
        rows: [
          ['Born', 'Q2', 'Q1'],
          ['03/04/2001', 'gold', 'Bo'],
        ],
      },
      {
        name: 'Three',
        rows: [
          ['Born', 'Q2', 'Q1'],
          ['03/25/2001', 'gold', 'Cy'],
        ],
      },
    );
    const fields = [NAME, PLAN, { key: 'born', type: 'date' }];
    const importer = await mountAt('map', file, { schema: { fields } });
    await importer.field('Name').pick('Q1');
    await importer.field('Plan').pick('Q2');
    await importer.field('Plan').match('gold', 'pro');
    await importer.click(/day first/, 'radio');
    for (const sheet of [/Two/, /Three/]) {
      await importer.finish();
      await importer.go(sheet, 'header');
    }
    expect(await importer.finish()).to.deep.equal([
      { name: 'Ada', plan: 'pro', born: '2001-02-01' },
      { name: 'Bo', plan: 'pro', born: '2001-04-03' },
      { name: 'Cy', plan: 'pro', born: '2001-03-25' },
    ]);
  });
});

describe('dates and numbers', () => {
  const dated = { fields: [NAME, { key: 'born', label: 'Born', type: 'date' }] };

  it('that are ambiguous hold the step until answered, and the answer can be changed', async () => {
    const importer = await mountAt('map', csv('Name,Born', 'Ada,01/02/2001', 'Bo,03/04/2001'), {
      schema: dated,
    });
    const answers = importer.answersTo(/What does "01\/02\/2001" mean/).join();
    expect(answers).to.contain('February').and.to.contain('January');
    expect((await rejection(importer.element.next())).code).to.equal('ambiguous-format');
    await importer.click(/day first/, 'radio');
    await hasSamples(importer.field('Born'), '1 Feb 2001', '3 Apr 2001');
    await importer.go('Check the rows', 'review');
    await importer.go('Back', 'map');
    await importer.click(/month first/, 'radio');
    expect((await importer.finish()).map(({ born }) => born)).to.deep.equal(['2001-01-02', '2001-03-04']);
  });

  it('bring their question into view when it holds the step', async () => {
    const others = textFields(...Array.from({ length: 20 }, (_, at) => `Q${at}`)).fields;
    const importer = await mountAt('map', csv('Name,Born', 'Ada,01/02/2001'), {
      schema: { fields: [...others, ...dated.fields] },
    });
    await importer.click('Check the rows');
    await becomes(() => importer.hasInView('radio', /day first/), true);
  });

  it('are asked about on arrival when not even the end of a long file decides', async () => {
    const importer = await mountAt('map', csv('Name,Born', 'Ada,01/02/2001\n'.repeat(30_000)), {
      schema: dated,
    });
    expect(importer.field('Born').text).to.contain('Answer needed');
    await importer.click(/month first/, 'radio');
    await importer.go('Check the rows', 'review');
    await importer.grid.shows(2, 'Born', 'Jan 2, 2001');
  });

  it('show a guessed decimal mark, which can be changed', async () => {
    const fields = [NAME, { key: 'sum', label: 'Sum', type: 'number' }];
    const importer = await mountAt('map', csv('Name;Sum', 'Ada;1,250'), { schema: { fields } });
    await importer.field('Sum').shows('A guess');
    expect(importer.valueOf(/means/)).to.contain('decimal comma');
    await importer.choose(/means/, /decimal point/);
    expect(await importer.finish()).to.deep.equal([{ name: 'Ada', sum: 1250 }]);
  });
});

describe('values that match no option', () => {
  it('are listed with counts, and one choice mends all their rows', async () => {
    const file = csv('Name,Plan', 'A,gold', 'B,pro', 'C,gold', 'D,enterprize', 'E,zzz');
    const importer = await mountAt('map', file, { schema: { fields: [NAME, PLAN] } });
    await importer.shows('3 values are not among the choices');
    await importer.shows('gold 2 rows');
    await importer.click('Use "enterprise"', 'radio');
    await importer.field('Plan').match('gold', 'pro');
    await importer.field('Plan').match('zzz', 'Leave empty');
    await importer.shows('All values are matched');
    expect((await importer.finish()).map(({ plan }) => plan)).to.deep.equal([
      'pro',
      'pro',
      'pro',
      'enterprise',
      null,
    ]);
  });

  it('are matched in boolean and multiselect fields', async () => {
    const fields = [
      { key: 'active', type: 'boolean' },
      { ...PLAN, type: 'multiselect' },
    ];
    const importer = await mountAt('map', csv('active,Plan', 'sort of,free|gold', 'no,pro'), {
      schema: { fields },
    });
    await importer.field('Active').match('sort of', 'Yes');
    await importer.field('Plan').match('gold', 'pro');
    expect((await importer.finish())[0]).to.deep.equal({ active: true, plan: ['free', 'pro'] });
  });

  it("are judged by the host's async options, which are asked for again after a failure", async () => {
    let calls = 0;
    const options = async () => (++calls === 1 ? expect.fail('offline') : [{ value: '7', label: 'Gold' }]);
    const importer = await mountAt('header', csv('Name,Plan', 'Ada,gold'), {
      schema: { fields: [NAME, { ...PLAN, options }] },
    });
    await importer.click('Continue');
    await importer.alerts('The choices for Plan could not be loaded (offline)');
    expect(importer.errorCodes).to.deep.equal(['hook-failed']);
    await importer.go('Continue', 'map');
    expect(await importer.finish()).to.deep.equal([{ name: 'Ada', plan: '7' }]);
  });
});

describe("the host's say in matching", () => {
  const CODED = csv('Name,Q1,Q2', 'Ada,x,y');
  const coded = textFields('Name', 'Alpha', 'Beta');

  it('presets columns by name, by position, merged or as none', async () => {
    const mapping = { name: null, alpha: 2, beta: ['Q1', 'Name'] };
    expect((await mountAt('done', CODED, { schema: coded, mapping })).rows).to.deep.equal([
      { alpha: 'y', beta: 'x Ada' },
    ]);
  });

  it('sets the threshold', async () => {
    const importer = mount(
      { schema: textFields('Name', 'Company') },
      '<csv-importer match-threshold="0.95"></csv-importer>',
    );
    await importer.element.load(TYPO);
    expect((await importer.finish())[0]).to.deep.equal({ name: 'Ada' });
  });

  it('skips the steps that are sure, which Back still reaches', async () => {
    const importer = mount({ schema }, '<csv-importer skip-sure-steps></csv-importer>');
    await importer.element.load(CLEAN);
    expect(importer.details('import-step')).to.deep.equal([{ step: 'review', previous: 'upload' }]);
    await importer.go('Back', 'map');
    await importer.go('Back', 'header');
    expect(await importer.finish()).to.deep.equal(CLEAN_ROWS);
  });

  it('does not skip a doubtful match', async () => {
    const importer = mount({ schema: textFields('Name', 'Company'), skipSureSteps: true });
    await importer.element.load(TYPO);
    expect(importer.element.step).to.be.oneOf(['header', 'map']);
  });

  it('does not skip values that match no option', async () => {
    const importer = mount({ schema: { fields: [NAME, PLAN] }, skipSureSteps: true });
    await importer.element.load(csv('Name,Plan', 'Ada,gold', 'Bo,pro', 'Cy,free', 'Di,pro'));
    expect(importer.element.step).to.be.oneOf(['header', 'map']);
  });

  it('gives matchColumns only what is unmatched, and takes only what it may answer', async () => {
    const requests = [];
    const matchColumns = async (request) => {
      requests.push(request);
      return [
        { field: 'alpha', column: 2 },
        { field: 'name', column: 1 },
        { field: 'beta', column: 9 },
        null,
      ];
    };
    const importer = await mountAt('map', CODED, { schema: coded, hooks: { matchColumns } });
    expect(requests).to.have.length(1);
    expect(requests[0].columns).to.deep.equal([
      { index: 1, header: 'Q1', samples: ['x'] },
      { index: 2, header: 'Q2', samples: ['y'] },
    ]);
    expect(requests[0].fields.map(({ key }) => key)).to.deep.equal(['alpha', 'beta']);
    await importer.field('Alpha').shows("this site's matching service");
    expect(await importer.finish()).to.deep.equal([{ name: 'Ada', alpha: 'y' }]);
  });

  it('goes on with a note when matchColumns fails', async () => {
    const matchColumns = () => Promise.reject(new Error('down'));
    const importer = await mountAt('map', CODED, { schema: coded, hooks: { matchColumns } });
    await importer.shows('matching service did not answer');
    expect(await importer.finish()).to.deep.equal([{ name: 'Ada' }]);
  });

  it('goes on with a note when matchColumns does not answer in time', async () => {
    const matchColumns = () => new Promise(() => undefined);
    const importer = await withTimeUp(() =>
      mountAt('map', CODED, { schema: coded, hooks: { matchColumns } }),
    );
    await importer.shows('matching service did not answer');
  });

  it('aborts matchColumns at Cancel', async () => {
    const asked = Promise.withResolvers();
    const matchColumns = (_, { signal }) => new Promise(() => asked.resolve(signal));
    const importer = await mountAt('header', CODED, { schema: coded, hooks: { matchColumns } });
    await importer.click('Continue');
    const signal = await asked.promise;
    await importer.go('Cancel', 'header');
    expect(signal.aborted).to.equal(true);
  });
});

describe('remembered matches', () => {
  const members = { id: 'members', fields: [...textFields('First', 'Place', 'Notes').fields, PLAN] };
  const FILE = csv('Q4,Q3,Notes,Q1,Q2', 'gold,UK,private,Ada King,Leeds');

  async function storeFixture(change = {}) {
    const [[key, value]] = Object.entries(await jsonFile('formats/matches-v1.json'));
    localStorage.setItem(key, JSON.stringify({ ...value, ...change }));
    return key;
  }

  it('are kept only when the host opts in', async () => {
    await mountAt('done', CLEAN, { schema });
    expect(localStorage.length).to.equal(0);
  });

  it('are applied to the next file, under the same name only', async () => {
    const first = await mountAt('map', FILE, { schema: members, remember: 'a' });
    await first.field('Plan').pick('Q4');
    await first.field('Plan').match('gold', 'pro');
    await first.field('Notes').pick('No column');
    await first.finish();
    const next = csv('Notes,Q4', 'hello,gold');
    expect((await mountAt('done', next, { schema: members, remember: 'a' })).rows).to.deep.equal([
      { plan: 'pro' },
    ]);
    expect((await mountAt('done', next, { schema: members, remember: 'b' })).rows).to.deep.equal([
      { notes: 'hello' },
    ]);
  });

  it('are read from version 1 of the stored format', async () => {
    await storeFixture();
    const importer = await mountAt('done', FILE, { schema: members, remember: 'tenant-1' });
    expect(importer.rows).to.deep.equal([{ first: 'ADA', place: 'Leeds, UK', plan: 'pro' }]);
  });

  it('are read from version 2, with their fixes', async () => {
    const [[key, value]] = Object.entries(await jsonFile('formats/matches-v2.json'));
    localStorage.setItem(key, JSON.stringify(value));
    const file = csv('Tier,Who,Notes', 'gold,Ada King,private');
    const fields = [{ key: 'last' }, { key: 'notes' }, PLAN];
    const importer = await mountAt('done', file, { schema: { id: 'members', fields }, remember: 'tenant-1' });
    expect(importer.rows).to.deep.equal([{ last: 'KING', plan: 'pro' }]);
  });

  it('are neither read nor overwritten in a newer format', async () => {
    const key = await storeFixture({ version: 999 });
    const before = localStorage.getItem(key);
    const importer = await mountAt('done', FILE, { schema: members, remember: 'tenant-1' });
    expect(importer.rows[0].notes).to.equal('private');
    expect(localStorage.getItem(key)).to.equal(before);
  });

  it('are passed over when damaged', async () => {
    await storeFixture({ fields: [{ key: 'notes', sources: 7 }] });
    const importer = await mountAt('done', FILE, { schema: members, remember: 'tenant-1' });
    expect(importer.rows[0].notes).to.equal('private');
  });
});
