const FILLERS = /^(?:the|and|of|und|y|et|e|en|ve)$/;

/** What is left of a country's name once case, accents, punctuation and joining words are set aside. */
export function nameKey(name: string): string {
  // Going through capitals joins ß with ss, and the Turkish ı with i.
  const plain = name
    .normalize('NFKD')
    .toUpperCase()
    .toLowerCase()
    .replace(/[\p{M}.]/gu, '');
  const words = plain.match(/[\p{L}\p{N}]+/gu) ?? [];
  return words
    .map((word) => (FILLERS.test(word) ? '' : word === 'saint' ? 'st' : word))
    .join('')
    .normalize('NFC');
}
