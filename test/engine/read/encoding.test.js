import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { readTable } from '../../../src/core.ts';
import { decode, encodingName } from '../../../src/engine/read/encoding/decode.ts';
import { guessEncoding, sniffUnicode } from '../../../src/engine/read/encoding/detect.ts';
import { ENCODINGS } from '../../../src/engine/read/encoding/names.ts';
import { encodings as labels } from '../../../src/i18n/en/reading/encodings.ts';
import { seeded } from '../../support/random.js';
import { SHORT_LISTS } from './encoding-lists.js';

const hex = (digits) => Buffer.from(digits, 'hex');

/** Windows-1258 writes most tones as a mark after the letter. */
function withToneMarks(text) {
  return text.replace(/[Ạ-ỹãõìòýĩũ]/g, (letter) => {
    const parts = letter.normalize('NFD');
    const [tone] = parts.match(/[\u0300\u0301\u0303\u0309\u0323]/);
    return parts.replace(tone, '').normalize() + tone;
  });
}

function* tables(rowCount) {
  for (const [encodings, header, list] of SHORT_LISTS) {
    const rows = list.split('/');
    for (const encoding of encodings) {
      for (let start = 0; start + rowCount <= rows.length; start += rowCount) {
        const plain = [header, ...rows.slice(start, start + rowCount), ''].join('\n');
        const text = encoding === 'windows-1258' ? withToneMarks(plain) : plain;
        const bytes = iconv.encode(text, encoding);
        if (iconv.decode(bytes, encoding) === text) yield { encoding, text, bytes };
      }
    }
  }
}

function measure(rowCount) {
  const tally = { total: 0, right: 0, rightWithDoubt: 0, wrongWithDoubt: 0 };
  for (const { text, bytes } of tables(rowCount)) {
    const { encoding, doubt } = guessEncoding(bytes);
    const isRight = decode(bytes, encoding).text === text;
    tally.total++;
    if (isRight) tally.right++;
    if (doubt) tally[isRight ? 'rightWithDoubt' : 'wrongWithDoubt']++;
  }
  return tally;
}

describe('guessing an encoding', () => {
  for (const [rowCount, share] of [
    [3, 0.97],
    [1, 0.9],
  ]) {
    it(`reads at least ${share * 100}% of ${rowCount}-row lists right`, (t) => {
      const tally = measure(rowCount);
      t.diagnostic(JSON.stringify(tally));
      assert.ok(tally.right / tally.total >= share);
    });
  }

  it('has no doubt about Western European lists', () => {
    for (const { encoding, text, bytes } of tables(3)) {
      if (encoding === 'windows-1252') assert.deepEqual(guessEncoding(bytes), { encoding }, text);
    }
  });

  it('takes a single accent or sign as Western European', () => {
    for (const cell of ['José', 'Müller', '€', '£5', 'it’s', '“big”', '20 m³', '5 µm']) {
      const bytes = iconv.encode(`a,b\n${cell},1\n`, 'windows-1252');
      assert.deepEqual(guessEncoding(bytes), { encoding: 'windows-1252' }, cell);
    }
  });

  it('offers each plausible reading with the words that differ', () => {
    const { encoding, doubt } = guessEncoding(iconv.encode('Şahin,Eskişehir,20°\n', 'windows-1254'));
    assert.equal(encoding, 'windows-1254');
    assert.deepEqual(doubt.choices.slice(0, 2), [
      { value: 'windows-1254', preview: [['Şahin', 'Eskişehir']] },
      { value: 'windows-1252', preview: [['Þahin', 'Eskiþehir']] },
    ]);
  });

  it('never second-guesses UTF-8, wherever it is cut', () => {
    const texts = fc.string({
      unit: fc.oneof(fc.constant('\ufffd'), fc.string({ unit: 'binary', maxLength: 1 })),
    });
    const property = fc.property(texts, fc.nat(), (text, cut) => {
      const bytes = Buffer.from(`é${text}`);
      assert.deepEqual(guessEncoding(bytes.subarray(0, 1 + (cut % bytes.length))), { encoding: 'utf-8' });
    });
    fc.assert(property, seeded(300));
  });

  it('keeps UTF-8 despite a bad byte', () => {
    for (const text of ['José,Müller,Zoë', 'Иванов,Москва', '山田,東京', '\ufffd,\ufffd,'.repeat(5)]) {
      assert.equal(
        guessEncoding(Buffer.concat([Buffer.from(text), hex('2c41e90a')])).encoding,
        'utf-8',
        text,
      );
    }
  });

  it('does not take a final accent for cut UTF-8', () => {
    assert.equal(guessEncoding(iconv.encode('name\nJosé', 'windows-1252')).encoding, 'windows-1252');
  });

  it('is not swayed by a two-byte character that is cut', () => {
    const bytes = iconv.encode('名前,住所\n山田,東京都', 'shift_jis');
    assert.deepEqual(guessEncoding(bytes.subarray(0, -1)), { encoding: 'shift_jis' });
  });

  it('answers any bytes with a known encoding and distinct previews', () => {
    const property = fc.property(fc.uint8Array({ minLength: 1 }), (bytes) => {
      const { encoding, doubt } = guessEncoding(bytes);
      assert.ok(ENCODINGS.includes(encoding));
      if (!doubt) return;
      assert.equal(doubt.choices[0].value, encoding);
      assert.equal(new Set(doubt.choices.map(({ preview }) => String(preview))).size, doubt.choices.length);
    });
    fc.assert(property, seeded(300));
  });

  it('gives readTable the right text', async () => {
    const table = await readTable(
      new Blob([iconv.encode('imię;miasto\nPaweł;Łódź\nZając;Gdańsk\n', 'windows-1250')]),
    );
    assert.equal(table.encoding, 'windows-1250');
    assert.deepEqual(table.headers, ['imię', 'miasto']);
  });
});

describe('sniffing Unicode', () => {
  it('finds marks', () => {
    assert.deepEqual(sniffUnicode(hex('efbbbf41')), { encoding: 'utf-8', markLength: 3 });
    assert.deepEqual(sniffUnicode(hex('fffe4100')), { encoding: 'utf-16le', markLength: 2 });
    assert.deepEqual(sniffUnicode(hex('feff0041')), { encoding: 'utf-16be', markLength: 2 });
  });

  it('finds UTF-16 without a mark in every script', () => {
    for (const [, , list] of SHORT_LISTS) {
      for (const encoding of ['utf-16le', 'utf-16be']) {
        const bytes = iconv.encode(list.replaceAll('/', '\n'), encoding);
        assert.deepEqual(sniffUnicode(bytes), { encoding, markLength: 0 }, list);
      }
    }
  });

  it('leaves UTF-32, and other text with a stray zero', () => {
    for (const { text, bytes } of tables(3)) {
      assert.equal(sniffUnicode(Buffer.concat([bytes, hex('0041')])), undefined, text);
      for (const encoding of ['utf-32le', 'utf-32be']) {
        for (const addBOM of [true, false])
          assert.equal(sniffUnicode(iconv.encode(text, encoding, { addBOM })), undefined);
      }
    }
  });

  it('leaves binary data', () => {
    const property = fc.property(fc.uint8Array({ minLength: 200, maxLength: 400 }), (bytes) => {
      assert.equal(sniffUnicode(Buffer.concat([hex('01'), bytes])), undefined);
    });
    fc.assert(property, seeded());
  });
});

describe('decoding', () => {
  it('names encodings as the standard does', () => {
    assert.equal(encodingName('Latin1'), 'windows-1252');
    assert.equal(encodingName('ebcdic'), undefined);
    for (const name of ENCODINGS) assert.equal(encodingName(name), name);
  });

  it('has a label for each encoding on offer', () => {
    assert.deepEqual(
      Object.keys(labels),
      ENCODINGS.map((name) => `encoding.${name}`),
    );
  });

  it('keeps a mark, and a U+FFFD that the file holds', () => {
    for (const encoding of ['utf-8', 'utf-16le', 'utf-16be']) {
      const text = '\ufeffa\ufffd';
      assert.deepEqual(decode(iconv.encode(text, encoding), encoding), { text, damaged: false });
    }
  });

  it('reports bad bytes, and carries none into the next call', () => {
    for (const encoding of ['utf-8', 'shift_jis', 'euc-jp', 'gbk', 'big5', 'euc-kr']) {
      assert.deepEqual(
        decode(hex('41e42c42e4'), encoding),
        { text: 'A\ufffd,B\ufffd', damaged: true },
        encoding,
      );
      assert.deepEqual(decode(hex('41'), encoding), { text: 'A', damaged: false });
    }
  });

  it("gives a browser's text where Node has its own", () => {
    const cases = [
      ['windows-1252', '80929c', '€’œ'],
      ['koi8-u', 'aebe', 'ўЎ'],
      ['ibm866', '1a1c7f', '\x1a\x1c\x7f'],
      ['shift_jis', '1a1c7f', '\x1a\x1c\x7f'],
      ['gbk', 'a2e395328236', '€𠀀'],
      ['big5', 'f9fe', '￭'],
      ['euc-kr', 'a2e6a2e7', '€®'],
    ];
    for (const [encoding, bytes, text] of cases)
      assert.deepEqual(decode(hex(bytes), encoding), { text, damaged: false });
  });

  it('reports the bytes that only Node accepts', () => {
    const cases = {
      'windows-874': 'db',
      'windows-1253': 'aa',
      'euc-jp': '80',
      big5: '81a1',
      'euc-kr': 'c9a1',
    };
    for (const [encoding, bytes] of Object.entries(cases)) {
      assert.deepEqual(decode(hex(bytes), encoding), { text: '\ufffd', damaged: true }, encoding);
    }
  });

  it('reads every Hangul syllable', () => {
    const text = Array.from({ length: 11172 }, (_, index) => String.fromCharCode(0xac00 + index)).join('');
    assert.deepEqual(decode(iconv.encode(text, 'cp949'), 'euc-kr'), { text, damaged: false });
  });
});
