const PLAIN_LETTERS: Record<string, string> = { ß: 'ss', ı: 'i', ł: 'l', ø: 'o', đ: 'd', æ: 'ae', œ: 'oe' };
const ASCII = /^[ -~]*$/;

/** Chinese, Japanese and Korean script, where spaces do not mark off words. */
const UNSPACED_RANGES = '\\u3012\\u3040-\\u30fa\\u30fc-\\u9fff\\uac00-\\ud7af';
export const UNSPACED = new RegExp(`[${UNSPACED_RANGES}]`);
const WORD = new RegExp(`[${UNSPACED_RANGES}]+|\\d+|(?:(?![${UNSPACED_RANGES}])[\\p{L}\\p{M}])+`, 'gu');

/** Lower case, without accents or full-width forms. */
export function fold(text: string): string {
  if (ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßıłøđæœ]/g, (letter) => PLAIN_LETTERS[letter])
    .normalize('NFC');
}

/** The folded words and numbers of a text, with camelCase taken apart. */
export function wordsOf(text: string): string[] {
  const spaced = text.replace(/(\p{Ll})(?=\p{Lu})|(\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, '$& ');
  return fold(spaced).match(WORD) ?? [];
}

/** The starts of its words, which are alike whatever the endings. */
export function stemsOf(text: string): string[] {
  return wordsOf(text).map((word) => word.slice(0, 5));
}

/** What is left to compare once case, accents, spacing and punctuation are set aside. */
export function squash(text: string): string {
  if (ASCII.test(text)) return text.toLowerCase().replace(/[^a-z\d#%]/g, '');
  return fold(text).replace(/[^\p{L}\p{M}\p{N}#%]/gu, '');
}

export function listOf(text = ''): string[] {
  return text.match(/\S+/g) ?? [];
}

/** Whether `short` is the start of `long` (qual), or its outline without vowels (mlg). */
export function abbreviates(short: string, long: string): boolean {
  if (short.length < 3 || short.length > long.length - 2 || short[0] !== long[0]) return false;
  if (long.startsWith(short)) return !/\d/.test(long);
  if (!/^.[b-df-hj-np-tv-z]+$/.test(short)) return false;
  let found = 0;
  for (const letter of long) if (letter === short[found]) found++;
  return found === short.length;
}

export function addTo<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** Puts off building a table until it is needed, so that loading the engine stays quick. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
