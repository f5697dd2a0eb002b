/** The zero of the Arabic, Persian, Devanagari, Bengali and Thai digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50];
const FULL_WIDTH_SHIFT = 0xfee0;

function plainCharacter(character: string): string {
  const code = character.charCodeAt(0);
  if (code > 0xff00 && code < 0xff5f) return String.fromCharCode(code - FULL_WIDTH_SHIFT);
  const zero = ZEROS.find((first) => code >= first && code < first + 10);
  if (zero) return String(code - zero);
  if (/\s/.test(character)) return ' ';
  if (/\p{Cf}/u.test(character)) return '';
  if (/[\u2010-\u2015\u2212]/.test(character)) return '-';
  return /[\u2019\u02bc\u066c]/.test(character) ? "'" : character;
}

/** Digits, spaces, dashes and group marks as ASCII. NFKC will not do: it turns 10² into 102. */
export function plainSpelling(text: string): string {
  return text.replace(/[^ -~]/g, plainCharacter);
}

/** What is left of a name when case, spacing and Unicode form are set aside. */
export function fold(text: string): string {
  // Going through capitals joins ß with ss, and the Turkish ı and İ with i.
  const lower = text.normalize('NFKC').toUpperCase().toLowerCase();
  return lower.replace(/[\s\p{Cf}]|(?<=i)\u0307/gu, '');
}

/** What databases and data tools write for a missing value. */
export function isNullWord(text: string): boolean {
  return /^(?:[(<[]?null[)>\]]?|\\N|na[nt]|<NA>|undefined)$/i.test(text);
}

/** What people and programs write for "nothing" where a number, a date or a yes or no belongs. */
export function isPlaceholder(text: string): boolean {
  return /^(?:n\/?a|n\.a\.|none|--?|[\u2013\u2014])$/i.test(text) || isNullWord(text);
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
