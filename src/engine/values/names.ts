// Splits a person's whole name, as people write it: "Sven van der Berg", "Smith, John", "Ann Lee Jr.".

const PARTICLE =
  /^(van|von|vom|zu[mr]?|de[lnrs]?|della|degli|d[aiu]|d[ao]s|do|l[ae]|l[ao]s|te[nr]?|'t|op|af|al|el|bin|bint|ibn|st\.?)$/i;
const SUFFIX = /^(jr|sr|ii|iii|iv|ph\.?d|md|esq)\.?$/i;
/** Titles and initials, which are never the start of a last name. */
const SHORT = /^(\p{L}\.?|\p{L}+\.|dr|mr|mrs|ms|prof)$/iu;

export interface NameParts {
  first: string;
  last: string;
  /** A word in the middle may belong to either, as in "Mary Ann Smith" and "Ana García Ruiz". */
  isDoubtful: boolean;
}

/** Nothing is dropped but the comma. A single word is a first name. */
export function splitName(text: string): NameParts {
  const [before, ...others] = text
    .split(',')
    .map((part) => part.trim())
    .filter(Boolean);
  const given = others.filter((part) => !SUFFIX.test(part));
  const suffixes = others.filter((part) => SUFFIX.test(part));
  if (given.length > 0)
    return { first: given.join(' '), last: [before, ...suffixes].join(' '), isDoubtful: given.length > 1 };

  const words = before?.split(/\s+/) ?? [];
  while (words.length > 2 && SUFFIX.test(words[words.length - 1])) suffixes.unshift(...words.splice(-1));
  const named = words.findIndex((word) => !SHORT.test(word));
  const particle = words.findIndex(
    (word, at) =>
      at > 0 && at < words.length - 1 && PARTICLE.test(word) && (at > named || word === word.toLowerCase()),
  );
  const start = particle > 0 ? particle : Math.max(1, words.length - 1);
  const first = words.slice(0, start);
  return {
    first: first.join(' '),
    last: [...words.slice(start), ...suffixes].join(' '),
    isDoubtful: first.filter((word) => !SHORT.test(word)).length > 1,
  };
}
