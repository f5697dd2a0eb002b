import { decode } from './decode.js';

/** What a language looks like. Costs are in bits: each one halves the likelihood. */
export interface Language {
  /** The cost of one of its lower-case letters beyond ASCII; nothing for any other character. */
  cost(letter: string): number | undefined;
  /** Matches each spelling in a lower-case word that the language seldom has. */
  odd?: RegExp;
}

export interface Candidate {
  encoding: string;
  /** Bits by which files in this encoding are rarer than those in windows-1252. */
  rarity: number;
  /** The commonest first. */
  languages: Language[];
}

/** In the patterns, `V` stands for a vowel and `C` for a consonant. */
function spellings(pattern: string): RegExp {
  const expanded = pattern
    .replaceAll('V', '[aeiouyà-æè-ïò-öø-ýāăąēėęěīįıőūůűų]')
    .replaceAll('C', '[b-df-hj-np-tv-xzçčćďđðğģķļłňńņñřśşšťţźżžþß]');
  return new RegExp(expanded, 'g');
}

/** `accented` is in order of frequency, as `letters` is below. */
function latin(accented: string, odd: string): Language {
  return {
    cost: (letter) => (accented.includes(letter) ? 5 + Math.log2(1 + accented.indexOf(letter)) : undefined),
    odd: spellings(odd),
  };
}

function alphabet(letters: string, odd: string): Language {
  const commonest = Math.log2(letters.length / 3.5);
  return {
    cost: (letter) =>
      letters.includes(letter) ? commonest + (5 * letters.indexOf(letter)) / letters.length : undefined,
    odd: spellings(odd),
  };
}

/** The parts of Hangul syllables that few words use: tense consonants, some diphthongs, most finals. */
const RARE_JAMO =
  /[\u1101\u1104\u1108\u110a\u110d\u110f\u1163\u1164\u1168\u116b\u1170\u1171\u11a9\u11aa\u11ac-\u11ae\u11b0-\u11b6\u11b9-\u11bb\u11bd-\u11c2]/g;

/**
 * Each East Asian standard puts its everyday characters in one range of lead bytes.
 * `frequent` holds some of the commonest in names, addresses and headings.
 */
function eastAsian(encoding: string, leads: [number, number], bits: number, frequent: RegExp): Language {
  let everyday: Set<string> | undefined;
  return {
    cost(letter) {
      if (frequent.test(letter)) return 7.5;
      if (!/[\u4e00-\ud7a3]/.test(letter)) return undefined;
      everyday ??= charactersIn(encoding, ...leads);
      if (!everyday.has(letter)) return 19;
      return bits + 3 * (letter.normalize('NFD').match(RARE_JAMO)?.length ?? 0);
    },
  };
}

function charactersIn(encoding: string, firstLead: number, lastLead: number): Set<string> {
  const bytes: number[] = [];
  for (let lead = firstLead; lead <= lastLead; lead++) {
    for (let trail = encoding === 'big5' ? 0x40 : 0xa1; trail < 0xff; trail++) bytes.push(lead, trail);
  }
  return new Set(decode(Uint8Array.from(bytes), encoding).text);
}

const french = latin('éèàçêôîâëûïùœü', '[kw]|Cë|è(?!CC?e|s$)|[àù].|[êîôâû](V|$)|(^|C)ï|ç(?![aouâ])');
const german = latin('üäößé', 'Vü|(^|C)ß');
const spanish = latin('íáóéñúüºª', '[kw]|(^|C)ñ|ñ(?!V)|[ºª]...');
const portuguese = latin('ãçáéíóêõúâôàºª', '[kwy]|ã(?![oes]|$)|õ(?!e)|ç(?!V)|.à|[ºª]...');
const italian = latin('àèùòìé', '[jkwxy]|[àèòùì].');
const catalan = latin('àéóèíòçúïü', '[kwyz]|[àèò]V|(^|C)ï|[aeo][èò]');
const dutch = latin('ëéïöü', '(^|C)[ëï]');
const danish = latin('øåæé', '[cwz]|(?<=V)[øåæ]|[øåæ][aiouáéí]|æ$');
const swedish = latin('äöåé', '[wz]');
const icelandic = latin('ðáíóþæöúéý', '[cwz]|Væ|^ð|[^aeilnrs]þ|þ(?!V|[jrv])|ý$');
const estonian = latin('äõüöšž', '[cwyz]|C[šž]|[šž]C|õ.?$');
const polish = latin('łóęąśżćńź', '[vxq]|[cfhjlmnw]ł$|ńV|^[ąęń]|ć[aeiouy]|[aeou][ąę]');
const czech = latin('íáěéřčýžšůúňťďó', '[wxq]|[^bdfmnptv]ě|^[ěůý]|C[čň]$|[ěů]V|Vů|[jlnr]ř|ř[lrs]|[ňťď][eir]');
const slovak = latin('áíčéžšýľúťňôďäóĺŕ', '[wxq]|[ňťďľ][eir]|^ý|C[čň]$|[ĺŕ](V|$)|(^|V)[ĺŕ]');
const hungarian = latin('éáöóőíüúű', '[wxq]|[őű][aeou]');
const croatian = latin('čšćžđ', '[wxyq]|[^aeiouršp]ć|ć[^aeiouknm]|Cč$');
const romanian = latin('ăţşîâ', '[kwy]|ăo');
const turkish = latin('ıüşçğöâî', '[jwxq]|(^|C)ğ|Vı|ı[aeiou]');
const lithuanian = latin('ėšųžąįčūę', '[fhwxq]|č[^iy]|[ųąę]..');
const latvian = latin('āēīšūņļžķčģ', '[wxyq]|[āēīū][aeou]|[aeiou][āēīū]');
const vietnamese = latin(
  '\u0323\u0301\u0309\u0300ưđôêơàáâă\u0303óíúùéè',
  '[fjwz]|.{8}|.đ|(^|[b-df-tvx])[\u0300-\u0323]',
);

const CYRILLIC_ODD = '^[ыьъ]|[аеиоуыэюя][ыьъ]|[^аеиоуыэюяії]й|[бвгджзклмнпрстфхцчшщ]{4}|[аеиоуыэюя]{3}';
const russian = alphabet('оаеинрвстлкмдпуяыгбзьчйхжшюцфщэёъ', CYRILLIC_ODD);
const ukrainian = alphabet('оанівиреткслдмупязьгбчйхцжюшїєщфґ', CYRILLIC_ODD);
const bulgarian = alphabet('аоеинтрсвлкдпмзгяъубчцйжшщхфюь', '^[ьъ]|ь[^о]');
const serbian = alphabet('аиоенрсјтувдклмпгзбчћшцжњхљђфџќѓѕ', '[бвгджзклмнпстфхцчш]{4}');
const greek = alphabet('αοιετνρσκπμλςηυάίόέδγήωύχθφώβξζψϊΐϋ', 'ς.|[άέήίόύώ].*[άέήίόύώ]|[βγδζθκλμπτφχ]$');
const hebrew = alphabet('יוהלרמאתבשנדםעחקכפסןגטצזךףץ', '[ךםןףץ][א-ת]|.[כמנצ]$');
const arabic = alphabet('اليمنروتدبعةهسحفقكأجشصخطزىإضثذغکئءآظپگچؤژ', '[ةى][ء-ي]|^[ةىئؤ]');
const thai = alphabet(
  'านรอกเง่มย้วัลสดีทิตะบปคหแพชขุจ์ใืไูศโ็ำถซธณึผภษญฟฐฉฝๆ๊ฮฯฤฎฒ๋ฏฑฬฆฌ',
  '(^|[ะาำเ-ไ])[ัิ-ู็-์]|[เ-ไ](?![ก-ฮ])|[ก-ฮ]{6}',
);

const japanese = eastAsian(
  'euc-jp',
  [0xb0, 0xcf],
  12.5,
  /[ぁ-ヶｱ-ﾟー名前氏住所電話番号品価格数量円日月年人大中小山川田本木村藤井野佐高橋松子郎東京都県市区町会社渡辺伊福岡原島石森]/,
);
const simplified = eastAsian(
  'gbk',
  [0xb0, 0xd7],
  13,
  /[的一是不在有人中大国上年月日姓名地址电话号品价格数量元王李张刘陈杨黄周北京海南东州市省区公司部]/,
);
const traditional = eastAsian(
  'big5',
  [0xa4, 0xc6],
  13.5,
  /[的一是不在有人中大國上年月日姓名地址電話號品價格數量元王李張劉陳林黃台北新高南東市縣區公司部]/,
);
const korean = eastAsian(
  'euc-kr',
  [0xb0, 0xc8],
  10.5,
  /[이다의는에을가하고지서한로기사은도자리대시수정인부전주상성원동구김박최영민름명번호화소산울]/,
);

const WESTERN = [
  french,
  german,
  spanish,
  portuguese,
  italian,
  danish,
  swedish,
  dutch,
  catalan,
  icelandic,
  estonian,
];
const CENTRAL = [polish, czech, slovak, hungarian, croatian, romanian, german];
const CYRILLIC = [russian, ukrainian, bulgarian, serbian];

function candidate(encoding: string, rarity: number, ...languages: Language[]): Candidate {
  return { encoding, rarity, languages };
}

export const LEGACY_CANDIDATES = [
  candidate('windows-1252', 0, ...WESTERN),
  candidate('windows-1250', 3, ...CENTRAL),
  candidate('windows-1251', 3, ...CYRILLIC),
  candidate('windows-1254', 3, turkish),
  candidate('windows-1253', 5, greek),
  candidate('windows-1255', 6, hebrew),
  candidate('windows-1256', 6, arabic, french),
  candidate('windows-1257', 5, lithuanian, latvian, estonian),
  candidate('windows-1258', 7, vietnamese),
  candidate('windows-874', 6, thai),
  candidate('iso-8859-15', 4, ...WESTERN),
  candidate('iso-8859-2', 6, ...CENTRAL),
  candidate('macintosh', 5, ...WESTERN),
  candidate('ibm850', 7, ...WESTERN),
  candidate('ibm437', 9, ...WESTERN),
  candidate('ibm852', 9, ...CENTRAL),
  candidate('koi8-r', 8, russian),
  candidate('koi8-u', 9, ukrainian),
  candidate('ibm866', 8, russian),
  candidate('shift_jis', 3, japanese),
  candidate('euc-jp', 6, japanese),
  candidate('gbk', 3, simplified),
  candidate('big5', 4, traditional),
  candidate('euc-kr', 4, korean),
];

/** UTF-8 with some bad bytes, in any language. */
export const DAMAGED_UTF8 = candidate(
  'utf-8',
  0,
  ...new Set(LEGACY_CANDIDATES.flatMap(({ languages }) => languages)),
);
