import { csv } from './support/files.js';
import { becomes, expect, mountAt, press, type } from './support/harness.js';

const fields = [
  { key: 'country', label: 'Country', type: 'country' },
  { key: 'phone', label: 'Phone', type: 'phone', country: { field: 'country' } },
  { key: 'price', label: 'Price', type: 'decimal', decimals: 2 },
  { key: 'iban', label: 'IBAN', type: 'iban' },
  { key: 'hours', label: 'Hours', type: 'duration', unit: 'hours' },
];

describe('countries, phones, decimals, IBANs and durations', () => {
  it('are shown for people, mended by suggestion or by hand, and delivered exactly', async () => {
    const file = csv(
      'Country,Phone,Price,IBAN,Hours',
      'Deutschland,030 901820,12345678901234567.89,de89370400440532013000,7h 20m',
      'Germny,030 901821,-9.9951,DE893704OO440532013000,1;30',
      'USA,020 7946 0958,100,,25:00',
    );
    const importer = await mountAt('review', file, { schema: { fields } });
    const { grid, problems } = importer;
    await becomes(() => grid.texts[0], ['Germany', '+49 30 901820', '12,345,678,901,234,567.89', 'DE89 3704 0044 0532 0130 00', '7:20:00']);
    for (const cause of ['Not a country', 'Too many decimal places', 'Not an IBAN', 'Not a duration']) {
      await problems.open(cause);
      await problems.click(/^Change 1/);
      await becomes(() => problems.groups.some((group) => group.includes(cause)), false);
      // The next problem opens by itself.
      await problems.opened('Not a phone number');
    }
    await importer.click(/^All/);
    await grid.select(4, 'Country');
    await type('united k');
    await press('Enter');
    await grid.shows(4, 'Phone', '+44 20 7946 0958');
    await grid.edit(4, 'Hours', '2h 15m');
    expect((await importer.finish()).map(Object.values)).to.deep.equal([
      ['DE', '+4930901820', '12345678901234567.89', 'DE89370400440532013000', 22 / 3],
      ['DE', '+4930901821', '-10.00', 'DE89370400440532013000', 1.5],
      ['GB', '+442079460958', '100.00', null, 2.25],
    ]);
  });
});
