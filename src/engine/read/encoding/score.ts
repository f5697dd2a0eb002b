import type { Candidate, Language } from './languages.js';

const ASCII_BITS = 4;
const ODD_SPELLING_BITS = 5;
/** For a word from another language than the rest, as in any list of names. */
const LOAN_WORD_BITS = 4;

/** The cost of a character that is no letter of the language, by the first pattern that it matches. */
const OTHER_CHARACTERS: [RegExp, number][] = [
  [/[€£°’“”–\xa0、。，]/, 7],
  [/[‘„«»—…•©®™§²½×µ№´\u3000-\u301c！-～・،]/, 10],
  [/[\u0591-\u05c7]|[\u064b-\u0652]|[³¼¾±·¥¢¿¡ｦ-ｰ]/, 11],
  [/[\p{C}\ufffd]/u, 28],
  [/[\u3040-\uffff]/, 21],
];
const RARE_CHARACTER_BITS = 17;

/** Shapes of words in any language, with the cost of each occurrence. */
const SHAPES: [RegExp, number][] = [
  // A capital within a word, and a small letter after capitals.
  [/[a-z](?![A-Z])\p{Lu}|(?![a-z])\p{Ll}\p{Lu}|\p{Lu}\p{Lu}(?!ß)\p{Ll}/gu, 8],
  [/\p{Lu}{2,}/gu, 1.5],
  // Scripts that change within a word.
  [/[a-zA-Z](?=[\u0370-\u0e7f\uff66-\uff9f])|[\u0370-\u0e7f\uff66-\uff9f](?=[a-zA-Z])/g, 10],
  [/[a-z](?=[\u3040-\ud7a3])|[\u3040-\ud7a3](?=[a-z])/gi, 5],
  // Half-width kana are not mixed with kanji, and only some take a voicing mark.
  [/[ｦ-ﾟ][一-龠]|[一-龠][ｦ-ﾟ]|(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ/g, 6],
  // Signs within a word, or on the wrong side of it.
  [/\p{L}[^\p{L}\p{M}\0-\x7f’´\xa0\u3000-\uffff](?=\p{L})/gu, 6],
  [/\p{L}[£¥¿¡„«±§]|[€£¥¹³¼¾©®™»±…](?=\p{L})|[a-z]{3}[¹³]/gu, 6],
  // A letter on its own or beside a number, where signs are far more common.
  [/(?<![\p{L}\p{M}])[^\P{L}a-zA-Zàèéºªµ\u3000-\ud7a3](?![\p{L}\p{M}])/gu, 5],
  // Latin words have a vowel now and then, and some plain letters.
  [/[b-df-hj-np-tv-xz][čćďđňńřšžťţşğðþ][b-df-hjkmnp-tv-xz]/gi, 4],
  [/[À-ž]{4}/g, 5],
  // Likelier than their parts: English and French contractions, and units.
  [/’[st]$|^[dlDLO]’|m[²³]|°[CF]|µ[glm]/g, -4],
  // A Greek word in small letters has an accent, and a capital with one comes first.
  [/^[Α-ω][α-ω]{3,}$|\p{L}[Ά-Ώ]/gu, 5],
];

/** How surprising these words are in the likeliest language of an encoding, in bits. */
export function surprise(words: string[], { rarity, languages }: Candidate): number {
  let shared = rarity;
  const priors = languages.map((_, index) => index / 3);
  const totals = [...priors];
  for (const word of words) {
    for (const [shape, bits] of SHAPES) shared += bits * count(word, shape);
    // The lower case of İ is two characters.
    const lowerCase = word.replaceAll('İ', 'ı').toLowerCase();
    const costs = languages.map((language) => spellingCost(lowerCase, language));
    const asLoanWord = Math.min(...costs.map((cost, index) => cost + priors[index])) + LOAN_WORD_BITS;
    costs.forEach((cost, index) => (totals[index] += Math.min(cost, asLoanWord)));
  }
  return shared + Math.min(...totals);
}

function spellingCost(word: string, language: Language): number {
  let bits = language.odd ? ODD_SPELLING_BITS * count(word, language.odd) : 0;
  for (const character of word) {
    bits += character < '\x80' ? ASCII_BITS : (language.cost(character) ?? otherCost(character));
  }
  return bits;
}

function otherCost(character: string): number {
  return OTHER_CHARACTERS.find(([pattern]) => pattern.test(character))?.[1] ?? RARE_CHARACTER_BITS;
}

export function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
