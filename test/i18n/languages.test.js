import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { en } from '../../src/i18n/en/index.ts';
import { tableLoader } from '../../src/i18n/languages.ts';
import { imported, refuses } from '../support/imports.js';

/** How each language writes 12,345. */
const NUMBERS = {
  ar: '12,345',
  de: '12.345',
  es: '12.345',
  fr: '12\u202f345',
  it: '12.345',
  ja: '12,345',
  nl: '12.345',
  pt: '12.345',
  tr: '12.345',
  zh: '12,345',
};
const LANGUAGES = Object.keys(NUMBERS);
const TABLES = {};
for (const lang of LANGUAGES) TABLES[lang] = (await tableLoader(lang)()).default;

const PLACE = /\{\w+\}/g;
const formsOf = (template) => (typeof template === 'string' ? { other: template } : template);
const placesOf = (text) => [...new Set(text.match(PLACE))].sort();
const wordsOf = (template) =>
  formsOf(template)
    .other.replace(PLACE, '')
    .match(/\p{L}+/gu) ?? [];

/** A form that stands for one number alone, such as a singular or a dual, can say it in a word. */
function coversOneNumber(lang, form) {
  const rules = new Intl.PluralRules(lang);
  const counts = Array.from({ length: 200 }, (_, count) => count);
  return counts.filter((count) => rules.select(count) === form).length === 1;
}

/** These put a noun straight after the count, and only Japanese, Turkish and Chinese leave it unchanged. */
function mustInflect(lang, key) {
  return ['count.rows', 'action.import', 'done.title'].includes(key) && !['ja', 'tr', 'zh'].includes(lang);
}

/** The text that a table gives for a key, with its places filled in. */
function worded(lang, key, values, count) {
  const forms = formsOf(TABLES[lang][key]);
  const text = forms[new Intl.PluralRules(lang).select(count)] ?? forms.other;
  return text.replace(PLACE, (place) => values[place.slice(1, -1)]);
}

const schema = {
  fields: [
    { key: 'name', required: true },
    { key: 'code', minLength: 12345 },
  ],
};
const FAULTY = 'name,code\nAda,A1\nname,code\n,B2\n';
const REPEATING = `name,code\n${'Ada,\nname,code\n'.repeat(3)}Grace,\n`;
const TOO_LONG = `name\n${'Ada\n'.repeat(12346)}`;

async function issuesIn(options) {
  const { issues } = await imported(FAULTY, { schema, invalidRows: 'include', chunkSize: 1, ...options });
  const messageOf = (code) => issues.findLast((issue) => issue.code === code).message;
  return { required: messageOf('required'), tooShort: messageOf('minLength') };
}

for (const lang of LANGUAGES) {
  const table = TABLES[lang];
  const entries = Object.entries(table).filter(([key]) => key in en);

  describe(`the texts in ${lang}`, () => {
    test('have exactly the English keys', () => {
      const missing = Object.keys(en).filter((key) => !(key in table));
      const extra = Object.keys(table).filter((key) => !(key in en));
      assert.deepEqual({ missing, extra }, { missing: [], extra: [] });
    });

    test('have the places of the English', () => {
      for (const [key, template] of entries) {
        const english = placesOf(formsOf(en[key]).other);
        for (const [form, text] of Object.entries(formsOf(template))) {
          const found = placesOf(text);
          const mayDropCount = coversOneNumber(lang, form) && !found.includes('{count}');
          const expected = english.filter((place) => place !== '{count}' || !mayDropCount);
          assert.deepEqual(found, expected, `${key} (${form})`);
          assert.notEqual(text, '', key);
        }
      }
    });

    test('have the plural forms of the language', () => {
      const { pluralCategories } = new Intl.PluralRules(lang).resolvedOptions();
      for (const [key, template] of entries) {
        // One text does for every count where it is worded to fit them all, as in "Columns: 3".
        if (typeof template === 'string' && !mustInflect(lang, key)) continue;
        assert.deepEqual(Object.keys(formsOf(template)).sort(), pluralCategories.toSorted(), key);
      }
    });

    test('are English only in a few single words', () => {
      const same = entries.filter(
        ([key, template]) =>
          wordsOf(template).length > 0 && formsOf(template).other === formsOf(en[key]).other,
      );
      const phrases = same.filter(([, template]) => wordsOf(template).length > 1);
      assert.deepEqual(phrases, []);
      assert.ok(same.length <= 12, same.map(([key]) => key).join(', '));
    });

    test('call a button by the name that it has', () => {
      const quoting = entries.filter(([key]) => formsOf(en[key]).other.includes(`"${en['review.keepRow']}"`));
      assert.ok(quoting.length > 0);
      for (const [key, text] of quoting) assert.ok(text.includes(table['review.keepRow']), key);
    });

    test('word the issues of an import, with numbers as the language writes them', async () => {
      assert.deepEqual(await issuesIn({ lang }), {
        required: table['cell.required'],
        tooShort: worded(lang, 'cell.tooShort', { count: NUMBERS[lang] }, 12345),
      });
    });

    test('word its notices', async () => {
      const { summary } = await imported(REPEATING, { schema, lang });
      assert.deepEqual(
        summary.notices.map(({ message }) => message),
        [worded(lang, 'notice.repeatedHeader', { count: '3', row: '3' }, 3)],
      );
    });

    test('word its errors', async () => {
      await assert.rejects(imported(TOO_LONG, { schema, lang, maxRows: 12345 }), {
        code: 'too-many-rows',
        message: worded(lang, 'error.tooManyRows', { limit: NUMBERS[lang] }),
      });
    });
  });
}

test('a regional tag takes the texts of its language and its own number forms', async () => {
  const { tooShort } = await issuesIn({ lang: 'de_CH' });
  assert.match(tooShort, /^Geben Sie mindestens 12['’]345 Zeichen ein\.$/);
});

test('a language without texts is English, numbers too', async () => {
  assert.equal((await issuesIn({ lang: 'pl' })).tooShort, 'Enter at least 12,345 characters.');
});

test('the plural form follows the count', async () => {
  const options = { schema: { fields: [{ key: 'name' }, { key: 'code', type: 'integer' }] }, lang: 'fr' };
  await refuses(imported('name,code\nAda,x\nGrace,1\n', options), 'invalid-rows', /^1 ligne contient /);
  await refuses(imported('name,code\nAda,x\nGrace,y\n', options), 'invalid-rows', /^2 lignes contiennent /);
});

test('messages override one text and leave the rest', async () => {
  assert.deepEqual(await issuesIn({ lang: 'de', messages: { 'cell.required': 'Bitte ausfüllen.' } }), {
    required: 'Bitte ausfüllen.',
    tooShort: 'Geben Sie mindestens 12.345 Zeichen ein.',
  });
  assert.equal((await issuesIn({ lang: 'de' })).required, TABLES.de['cell.required']);
});

test('messages add a language, with its plurals and numbers, and English for what they lack', async () => {
  const messages = {
    'step.upload': 'Plik',
    'cell.tooShort': {
      one: 'Wpisz co najmniej {count} znak.',
      few: 'Wpisz co najmniej {count} znaki.',
      many: 'Wpisz co najmniej {count} znaków.',
      other: 'Wpisz co najmniej {count} znaku.',
    },
  };
  assert.deepEqual(await issuesIn({ lang: 'pl', messages }), {
    required: en['cell.required'],
    tooShort: 'Wpisz co najmniej 12\u00a0345 znaków.',
  });
});

test('imports at once in different languages do not mix', async () => {
  const languages = ['en', ...LANGUAGES];
  const alone = [];
  for (const lang of languages) alone.push(await issuesIn({ lang }));
  const together = await Promise.all(languages.map((lang) => issuesIn({ lang })));
  assert.deepEqual(together, alone);
  assert.equal(new Set(together.map(({ required }) => required)).size, languages.length);
});
