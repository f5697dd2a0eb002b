import assert from 'node:assert/strict';
import { it } from 'node:test';
import { openPage, startBrowser, withSchema } from './page.js';

const COMPANIES = [
  { value: 'c1', label: 'Acme' },
  { value: 'c2', label: 'Globex' },
];
const SCHEMA = {
  fields: [
    { key: 'id', readOnly: true },
    { key: 'name' },
    { key: 'company', type: 'select', lookup: { url: '/companies' } },
    { key: 'tags', type: 'multiselect', options: ['customer'], allowNew: true },
    { key: 'tenant', hidden: true, default: 'north' },
  ],
};

it('looks values up, adds a new one, and keeps locked fields as they are', async (test) => {
  const browser = await startBrowser();
  const asked = [];
  const companies = async (request) => {
    const { texts } = await request.json();
    asked.push(...texts);
    return Response.json(
      COMPANIES.filter(({ value, label }) => texts.some((text) => text === value || label.startsWith(text))),
    );
  };
  const page = await openPage(test, browser, withSchema(SCHEMA), {}, { '/companies': companies });
  test.after(() => browser.close());
  await page.loadTo('map', 'id,name,company,tags\n17,Ada,Acme,customer\n18,Bo,Acme,vip\n19,Cy,Unknown,\n');
  await page.click('Add as new', 'radio');
  await page.go('Check the rows', 'review');
  assert.deepEqual(asked.toSorted(), ['Acme', 'Unknown']);
  assert.doesNotMatch(await page.text(), /tenant|north/i);

  await page.click('17', 'gridcell');
  await page.withElement(({ shadowRoot }) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '99\tZed');
    shadowRoot.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
  });
  await page.find('Zed', 'gridcell').wait();

  await page.find('Unknown', 'gridcell').click();
  await page.page.keyboard.type('Glo');
  await page.click('Globex c2', 'option');
  await page.shows('No errors found');

  await page.withElement(async (element) => {
    let tries = 0;
    element.send = () => (tries++ ? undefined : Promise.reject(new Error('Down')));
    await element.next().catch(() => element.next());
  });
  const { chunks } = await page.heard();
  assert.deepEqual(chunks.at(-1).rows, [
    { id: '17', name: 'Zed', company: 'c1', tags: ['customer'], tenant: 'north' },
    { id: '18', name: 'Bo', company: 'c1', tags: ['vip'], tenant: 'north' },
    { id: '19', name: 'Cy', company: 'c2', tags: null, tenant: 'north' },
  ]);
  assert.deepEqual(
    chunks.map(({ newOptions }) => newOptions),
    [{ tags: ['vip'] }, { tags: ['vip'] }],
  );
});
