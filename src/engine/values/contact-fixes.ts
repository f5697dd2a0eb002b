import { isEmail, isPhone, isUrl } from './contacts.js';

// Repairs the usual slips in e-mail addresses, URLs and phone numbers. Each gives nothing unless its result is valid.

/** Longer text is no address with a slip in it. The bound also keeps every pattern here quick. */
const LONGEST_ADDRESS = 320;

const ENDING = /\.(?:com|org|net|edu|gov|info|biz|[a-z]{2})$/i;
const SPELLED_AT = / at | ?[([]at[)\]] ?/i;
/** "Works at example.com" names no mailbox. */
const PROSE = /^(?:me|us|look|see|work(?:s|ed|ing)?|not|none) at | at www\./i;
/** In "Dr. ann@example.com", the full stop ends a word that is no part of the address. */
const WORD_BEFORE = /\p{Lu}.*\. |^(?:mrs?|ms|dr|prof|attn|e?mail)\. /u;

/** Full-width forms only: NFKC would also turn ² into 2. */
function narrow(text: string): string {
  return text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC')).replace(/[。｡]/g, '.');
}

/**
 * Puts dots for the marks between a domain's names. What follows a comma may as well be a note or another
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

export function fixEmail(text: string): string | undefined {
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
export function fixUrl(text: string): string | undefined {
  const bare = /^(?:<.*>|\(.*\)|\[.*\]|".*")$/.test(text) ? text.slice(1, -1).trim() : text;
  const address = bare.replace(/^(https?|ftps?)(?:[:;]*\/\/+|[:;]+\/)/i, '$1://');
  const [start, scheme = '', host] = /^(\w+:\/\/)?([^/?#:]*)/.exec(address) as RegExpExecArray;
  const fixedDomain = host.length <= LONGEST_ADDRESS && !host.includes('@') && fixDomain(host);
  if (!fixedDomain) return undefined;
  const fixed = scheme + fixedDomain + address.slice(start.length);
  return isUrl(fixed) ? fixed : undefined;
}

export function fixPhone(text: string): string | undefined {
  const fixed = text.replace(/^['‘’]?(?:tel[:.]+(?:\/\/)?)?\s*/i, '');
  return isPhone(fixed) ? fixed : undefined;
}
