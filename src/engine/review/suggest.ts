import { optionSuggester } from '../match/options.js';
import { toRegExp } from '../schema/patterns.js';
import type { FieldType, PlainField } from '../schema/types.js';
import { choiceReader, unmatchedChoices } from '../types/choice.js';
import { Flagged } from '../values/cell.js';
import { isEmail, isPhone, isUrl } from '../values/contacts.js';
import { showValue } from '../values/show.js';
import { fold } from '../values/spelling.js';
import { trimCell } from '../values/trim.js';

type Suggester = (text: string) => string | undefined;

/** Longer text is no address with a slip in it. The bound also keeps every pattern here quick. */
const LONGEST_ADDRESS = 320;
const LONGEST_CELL = 4096;
const MOST_CACHED = 10_000;

const ENDING = /\.(?:com|org|net|edu|gov|info|biz|[a-z]{2})$/i;
const SPELLED_AT = / at | ?[([]at[)\]] ?/i;
/** "Works at example.com" names no mailbox. */
const PROSE = /^(?:me|us|look|see|work(?:s|ed|ing)?|not|none) at | at www\./i;
/** In "Dr. ann@example.com", the full stop ends a word that is no part of the address. */
const WORD_BEFORE = /\p{Lu}.*\. |^(?:mrs?|ms|dr|prof|attn|e?mail)\. /u;
const SEPARATOR = /([,;|\n\r])/;

/** Full-width forms only: NFKC would also turn ² into 2. */
function narrow(text: string): string {
  return text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC')).replace(/[。｡]/g, '.');
}

/**
 * Puts dots for the marks between a host's names. What follows a comma may as well be a remark or another
 * host, so the result must have a familiar ending, and what stands before the mark must not have one.
 */
function fixDomain(host: string): string | undefined {
  const runs = host.split(/ ?(?:[,;][.,;]*|\.[.,;]+) ?| \. ?|\. /);
  if (runs.length === 1) return host;
  const endsEarly = runs.slice(0, -1).some((run) => ENDING.test(run) && !/\.(?:co|ac)$/i.test(run));
  const fixed = runs.join('.');
  const isSecondHost = ENDING.test(runs[runs.length - 1]) && /[,;] /.test(host);
  return endsEarly || isSecondHost || / \p{Lu}/u.test(host) || !ENDING.test(fixed) ? undefined : fixed;
}

function fixEmail(text: string): string | undefined {
  if (text.length > LONGEST_ADDRESS) return undefined;
  let address = narrow(text)
    .replace(/[^\S\n\r]+/g, ' ')
    .replace(/(?<![ .,;])[ .,;]+$/, '');
  const [, name = '', enclosed] = /^([^<>]*)<([^<>]*)>$/.exec(address) ?? [];
  if (name.includes('@') && name.replace(/["' ]/g, '') !== enclosed) return undefined;
  address = (enclosed ?? address).trim();
  // In a link, % starts an escape.
  if (!address.includes('%')) address = address.replace(/^mailto: ?/i, '');
  if (!address.includes('@') && !PROSE.test(address)) address = address.replace(SPELLED_AT, '@');
  const parts = address.split(/ ?@+ ?/);
  const host = parts.length === 2 && !WORD_BEFORE.test(parts[0]) && fixDomain(parts[1]);
  if (!host) return undefined;
  const fixed = `${parts[0].replace(/ ?\.+ ?/g, '.')}@${host}`;
  return isEmail(fixed) ? fixed : undefined;
}

/** All that follows the host stays as it is. */
function fixUrl(text: string): string | undefined {
  const bare = /^(?:<.*>|\(.*\)|\[.*\]|".*")$/.test(text) ? text.slice(1, -1).trim() : text;
  const address = bare.replace(/^(https?|ftps?)(?:[:;]*\/\/+|[:;]+\/)/i, '$1://');
  const [start, scheme = '', host] = /^(\w+:\/\/)?([^/?#:]*)/.exec(address) as RegExpExecArray;
  const fixedDomain = host.length <= LONGEST_ADDRESS && !host.includes('@') && fixDomain(host);
  if (!fixedDomain) return undefined;
  const fixed = scheme + fixedDomain + address.slice(start.length);
  return isUrl(fixed) ? fixed : undefined;
}

function fixPhone(text: string): string | undefined {
  const fixed = text.replace(/^['‘’]?(?:tel[:.]+(?:\/\/)?)?\s*/i, '');
  return isPhone(fixed) ? fixed : undefined;
}

const FIXERS: Partial<Record<FieldType, Suggester>> = {
  string: (text) => text,
  email: fixEmail,
  url: fixUrl,
  phone: fixPhone,
};

function textSuggester({ type, pattern }: PlainField, fix: Suggester): Suggester {
  if (pattern === undefined) return fix;
  const shape = toRegExp(pattern);
  return (given) => {
    const text = fix(given);
    if (text === undefined || shape.test(text)) return text;
    // Case counts in a URL's path. A change of length is one of spelling: Maße is not MASSE.
    const cases = type === 'url' ? [] : [text.toUpperCase(), text.toLowerCase()];
    const forms = [...cases.filter(({ length }) => length === text.length), text.replace(/\p{Zs}/gu, '')];
    const matching = forms.filter((form) => shape.test(form));
    return matching.length === 1 ? matching[0] : undefined;
  };
}

function cached(suggest: Suggester): Suggester {
  const known = new Map<string, string | undefined>();
  return (text) => {
    if (!known.has(text)) {
      if (known.size === MOST_CACHED) known.clear();
      known.set(text, suggest(text));
    }
    return known.get(text);
  };
}

/** Fixes every item of a list or none, so that no item is dropped. */
function listSuggester(field: PlainField, valueMatches?: ReadonlyMap<string, string>): Suggester {
  const suggest = cached(optionSuggester(field));
  const unmatched = unmatchedChoices(field);
  const read = choiceReader(field, valueMatches);
  // "Drink" may be what is left of the option "Food, Drink", and then it is no item of its own.
  const fragments = new Set(
    (field.options ?? [])
      .flatMap(({ value, label = value, aliases = [] }) => [value, label, ...aliases])
      .filter((name) => SEPARATOR.test(name))
      .flatMap((name) => name.split(SEPARATOR).map((piece) => fold(piece.trim()))),
  );
  return (text) => {
    const items = new Set(unmatched(text).filter((item) => !valueMatches?.has(item)));
    if (items.size === 0 || [...items].some((item) => fragments.has(fold(item)) || !suggest(item))) return;
    const pieces = text.split(SEPARATOR).map((piece) => {
      const item = trimCell(piece);
      return items.has(item) ? suggest(item) : piece;
    });
    const value = read(pieces.join(''), 'edit');
    return value instanceof Flagged ? undefined : showValue(field, value);
  };
}

/**
 * For a cell with an error: the text that was almost surely meant, to be read as an edit. Numbers and dates get
 * none, since their readers already take all that is beyond doubt. `valueMatches` are the user's own matches,
 * which the items of a list keep.
 */
export function fixSuggester(field: PlainField, valueMatches?: ReadonlyMap<string, string>): Suggester {
  const fix = FIXERS[field.type];
  let suggest = fix && textSuggester(field, fix);
  if (field.type === 'multiselect') suggest = cached(listSuggester(field, valueMatches));
  else if (field.type === 'boolean' || field.type === 'select') suggest = cached(optionSuggester(field));
  return (given) => {
    const text = trimCell(given);
    const fixed = text && text.length <= LONGEST_CELL ? suggest?.(text) : undefined;
    return fixed && fixed !== text ? fixed : undefined;
  };
}
