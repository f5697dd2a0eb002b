import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fixSuggester } from '../../../src/engine/review/suggest.ts';
import { seeded } from '../../support/random.js';
import { fieldOf } from '../values/support.js';

function assertSuggests(field, expected, texts) {
  const suggest = fixSuggester(fieldOf(field));
  for (const text of texts) assert.equal(suggest(text), expected, text);
}

test('mends slips in an e-mail address', () => {
  assertSuggests({ type: 'email' }, 'ann.lee@example.com', [
    'ann.lee@example,com',
    'ann.lee@example;com',
    'ann.lee@example, com',
    'ann.lee@@example.com',
    'ann..lee@example..com',
    'ann . lee @ example . com',
    'ann.lee at example.com',
    'ann.lee[at]example.com',
    'ann.lee@example.com.',
    'ann.lee@example.com,',
    'MAILTO:ann.lee@example.com',
    'Lee, Ann <ann.lee@example.com>;',
    '"ann.lee@example.com" <ann.lee@example.com>',
    'ａｎｎ．ｌｅｅ＠ｅｘａｍｐｌｅ。ｃｏｍ',
  ]);
  assertSuggests({ type: 'email' }, 'Ann@mail.example.co.uk', ['Ann@mail,example.co,uk']);
});

test('never guesses whose e-mail address is meant', () => {
  assertSuggests({ type: 'email' }, undefined, [
    '',
    'ann@example.com',
    'ann.example.com',
    'ann example.com',
    'ann lee@example.com',
    'ann,lee@example.com',
    'ann@example',
    'ann@examplecom',
    'ann@exam ple.com',
    'ann@example.com, bob@example.com',
    'ann@example.com <bob@example.com>',
    'Ann <ann@example.com>, Bob <bob@example.com>',
    'ann@example.com,bob',
    'ann@example.com,de',
    'ann@example.com. Thanks',
    'ann@example, NY',
    'ann@example.shop, other.com',
    'ann@example.com;other.org',
    'Dr. ann@example.com',
    'works at example.com',
    'mailto:a%2Bb@example.com',
    'mailto:ann@example.com?cc=bob',
    'ann.\nlee@example.com',
  ]);
});

test('mends the start of a URL and leaves its path alone', () => {
  const path = '/A,b..c?d=http//e';
  const starts = ['http//example.com', 'http:/example.com', 'http://example,com', 'http;//example.com'];
  const texts = [...starts.map((start) => start + path), `<http://example.com${path}>`];
  assertSuggests({ type: 'url' }, `http://example.com${path}`, texts);
  assertSuggests({ type: 'url' }, 'www.example.com', ['www,example,com', '(www.example.com)']);
  assertSuggests({ type: 'url' }, undefined, [
    'a.com,b.com',
    'a.com, b.org',
    'red,green',
    '1,5',
    'http//',
    'a@b,com',
  ]);
});

test('takes only a prefix off a phone number', () => {
  assertSuggests({ type: 'phone' }, '+44 20 7946 0000', ["'+44 20 7946 0000", 'tel:+44 20 7946 0000']);
  assertSuggests({ type: 'phone' }, undefined, ['tel:12', '4.42079E+11', '555 O1OO 22', 'fax:020 7946 0000']);
});

test('suggests options, for all items of a list or for none', () => {
  const options = ['Marketing', 'Engineering', 'Food, Drink'];
  assertSuggests({ type: 'select', options }, 'Marketing', ['Marketnig']);
  assertSuggests({ type: 'select', options }, undefined, ['Legal']);
  assertSuggests({ type: 'boolean' }, 'true', ['ture']);
  const list = { type: 'multiselect', options };
  assertSuggests(list, 'Marketing; Food, Drink; Engineering', ['Marketnig, Food, Drink|engineering']);
  assertSuggests(list, undefined, ['Marketnig, Legal', 'Marketing, Engineering', 'Marketnig, Drink']);
  const suggest = fixSuggester(fieldOf(list), new Map([['Marketnig', 'Food, Drink']]));
  assert.equal(suggest('Marketnig, Enginering'), 'Food, Drink; Engineering');
});

test('changes case or drops spaces if one of these alone meets the pattern', () => {
  assertSuggests({ pattern: '^[A-Z]{2}\\d+$' }, 'AB12', ['ab12', 'AB 1\u00a02']);
  assertSuggests({ pattern: '^[a-z]+$' }, 'ab', ['Ab']);
  assertSuggests({ pattern: '^[A-Z]+$' }, undefined, ['Maße', 'A-B', 'A\nB', 'AB']);
  assertSuggests({ pattern: '^([A-Z]+|[a-z]+)$' }, undefined, ['Ab']);
  assertSuggests({ type: 'url', pattern: '^[a-z./]+$' }, undefined, ['example.com/Ab']);
});

test('leaves numbers and dates alone', () => {
  for (const type of ['number', 'date']) assertSuggests({ type }, undefined, ['1,2,3', '1O', '31/02/2024']);
});

test('a mended address keeps every letter and digit, and needs no more mending', () => {
  const suggest = fixSuggester(fieldOf({ type: 'email' }));
  const marks = fc.constantFrom('.', ',', ';', ' ', '..', ' . ', '@', '@@', ' @ ', '-', '');
  const lettersOf = (text) => text.replace(/\W/g, '');
  let mendedCount = 0;
  const property = fc.property(marks, marks, marks, marks, (a, b, c, d) => {
    const text = `ann${a}lee${b}example${c}com${d}`;
    const mended = suggest(text);
    if (mended === undefined) return;
    mendedCount++;
    assert.ok(text.includes('@'));
    assert.equal(lettersOf(mended), lettersOf(text));
    assert.equal(suggest(mended), undefined);
  });
  fc.assert(property, seeded(2000));
  assert.ok(mendedCount > 50);
});
