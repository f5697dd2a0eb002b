import { CLEAN, csv, FAULTY, PEOPLE, people } from './support/files.js';
import { becomes, eventually, expect, mount, mountAt, press, textOf } from './support/harness.js';

const LANGUAGES = ['de', 'fr', 'es', 'pt', 'it', 'nl', 'tr', 'ja', 'zh', 'ar'];
const ENGLISH = 'Drop your file here';
const GERMAN = /Datei/;

const heading = ({ root }) => textOf(root.querySelector('h2'));
const says = (importer, words) => eventually(() => expect(heading(importer)).to.match(words));
const inLanguage = (lang, properties) => mount({ schema: PEOPLE, lang, ...properties });

describe('languages', () => {
  afterEach(() => document.documentElement.removeAttribute('lang'));

  it("follow the page's lang as it changes, and are fetched only then", async () => {
    const fetched = () =>
      performance
        .getEntriesByType('resource')
        .flatMap(({ name }) => LANGUAGES.filter((code) => new RegExp(`/${code}\\b[^/]*\\.js`).test(name)));
    const importer = mount({ schema: PEOPLE });
    await importer.shows(ENGLISH);
    expect(fetched()).to.deep.equal([]);
    document.documentElement.lang = 'de-AT';
    await says(importer, GERMAN);
    expect(fetched()).to.deep.equal(['de']);
    importer.element.lang = 'en';
    await importer.shows(ENGLISH);
  });

  it('each have their own words, side by side on a page', async () => {
    const importers = ['en', ...LANGUAGES].map((lang) => inLanguage(lang));
    await becomes(() => new Set(importers.map(heading).filter(Boolean)).size, importers.length);
  });

  it('are English where there is no table, or no proper tag', async () => {
    for (const lang of ['sv', 'not a tag']) await inLanguage(lang).shows(ENGLISH);
  });

  it('reach the messages of cells, also when changed during review', async () => {
    const [first, second] = await Promise.all(
      ['en', 'de'].map((lang) => mountAt('review', FAULTY, { schema: PEOPLE, invalidRows: 'include', lang })),
    );
    const messages = ({ chunks }) => chunks[0].issues.map(({ message }) => message);
    await first.grid.select(3, 'Email');
    await first.shows('e-mail address');
    first.element.lang = 'de';
    await eventually(() => expect(first.text).not.to.match(/e-mail address|whole number|\brows?\b/));
    await Promise.all([first.finish(), second.finish()]);
    expect(messages(first)).to.have.length(2).and.deep.equal(messages(second));
    expect(messages(first).join()).not.to.contain('address');
  });

  it('write numbers their own way', async () => {
    const importer = await mountAt('review', people(1200), { schema: PEOPLE, lang: 'de' });
    await importer.find('button', /1\.200/);
  });

  it('run from right to left in Arabic, arrow keys included', async () => {
    const importer = await mountAt('review', CLEAN, {
      schema: PEOPLE,
      lang: 'ar',
      messages: { 'grid.label': 'Rows to import' },
    });
    const [name, email] = await Promise.all(
      [/^Name/, /^Email/].map((label) => importer.find('columnheader', label)),
    );
    expect(name.getBoundingClientRect().x).to.be.above(email.getBoundingClientRect().x);
    await importer.grid.select(2, 'Name');
    await press('ArrowLeft');
    await importer.grid.isAt('2 Email');
  });

  it("keep the order of a value's signs in Arabic", async () => {
    const phone = '+44 20 7946 0001';
    const importer = await mountAt('header', csv('Name,Age', `${phone},5`), { schema: PEOPLE, lang: 'ar' });
    for (const step of ['header', 'map', 'review']) {
      await importer.advanceTo(step);
      const nodes = [...importer.root.querySelectorAll('.step *')].flatMap(({ childNodes }) => [
        ...childNodes,
      ]);
      const text = nodes.find(({ data }) => data === phone);
      const [first, last] = [0, phone.length - 1].map((at) => {
        const range = new Range();
        range.setStart(text, at);
        range.setEnd(text, at + 1);
        return range.getBoundingClientRect().x;
      });
      expect(first, step).to.be.below(last);
    }
  });
});

describe('messages', () => {
  it('replace single texts of a language', async () => {
    const importer = inLanguage('de', { messages: { 'upload.browse': 'Los' } });
    await importer.find('button', 'Los');
    await says(importer, GERMAN);
  });

  it('add a language, with its plural forms', async () => {
    const messages = {
      'action.import': { one: '{count} wiersz', few: '{count} wiersze', other: '{count} wierszy' },
    };
    const importer = await mountAt('review', CLEAN, { schema: PEOPLE, lang: 'pl', messages });
    await importer.find('button', '2 wiersze');
  });

  it('are only text, and have the keys of messages.en.json', async () => {
    const english = await (await fetch('/dist/messages.en.json')).json();
    const key = Object.keys(english).find((key) => english[key] === ENGLISH);
    const importer = inLanguage('en', { messages: { [key]: '<img src=x>' } });
    await importer.shows('<img src=x>');
    expect(importer.hasInjectedMarkup).to.equal(false);
  });
});
