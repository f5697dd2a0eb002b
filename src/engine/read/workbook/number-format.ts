/** What one section of a format code says about the meaning of the numbers that it shows. */
export type Meaning =
  | { type: 'number' | 'percent' }
  | { type: 'date' | 'time' | 'datetime' | 'elapsed'; showsFraction: boolean }
  | { type: 'padded'; digits: number }
  | { type: 'mask'; tokens: Token[]; fewestDigits?: number };

/** Text that is shown as it is, or else a character or `[bracket]` that has a meaning. */
interface Token {
  text: string;
  literal: boolean;
}

interface Section {
  meaning: Meaning;
  /** The `Dr` or `Cr` that it shows beside the number. */
  direction?: string;
  /** From a condition such as `[<=99999]`. */
  accepts?: (value: number) => boolean;
}

export interface NumberFormat {
  code: string;
  sections: Section[];
  /** The sign, code or word that it shows beside a number, which may be a currency. */
  currency?: string;
  /** Days count from 1904 rather than from 1900. */
  from1904: boolean;
}

const DATE = 'yyyy-mm-dd';
const TIME = 'hh:mm:ss';

/**
 * Formats that files name by number alone. Those that follow the reader's region (14, 22, and the East Asian
 * and Thai ones from 27) are given in ISO form, since the file does not say what its author saw.
 */
export const BUILT_IN_FORMATS: ReadonlyMap<number, string> = new Map([
  ...numberedFrom(0, ['General', '0', '0.00', '#,##0', '#,##0.00']),
  ...numberedFrom(5, ['#,##0', '#,##0', '#,##0.00', '#,##0.00']),
  ...numberedFrom(9, ['0%', '0.00%', '0.00E+00', '# ?/?', '# ??/??', DATE, 'd-mmm-yy', 'd-mmm', 'mmm-yy']),
  ...numberedFrom(18, ['h:mm AM/PM', 'h:mm:ss AM/PM', 'h:mm', 'h:mm:ss', `${DATE} hh:mm`]),
  ...numberedFrom(27, [DATE, DATE, DATE, DATE, DATE, TIME, TIME, TIME, TIME, DATE]),
  ...numberedFrom(37, ['#,##0;(#,##0)', '#,##0;(#,##0)', '#,##0.00;(#,##0.00)', '#,##0.00;(#,##0.00)']),
  ...numberedFrom(41, ['#,##0;(#,##0)', '#,##0;(#,##0)', '#,##0.00;(#,##0.00)', '#,##0.00;(#,##0.00)']),
  ...numberedFrom(45, ['mm:ss', '[h]:mm:ss', 'mm:ss.0', '##0.0E+0', '@']),
  ...numberedFrom(50, Array<string>(9).fill(DATE)),
  ...numberedFrom(67, ['0%', '0.00%', '# ?/?', '# ??/??', DATE, DATE, DATE, DATE, DATE]),
  ...numberedFrom(75, ['h:mm', 'h:mm:ss', `${DATE} hh:mm`, 'mm:ss', '[h]:mm:ss', 'mm:ss.0', DATE]),
]);

function numberedFrom(first: number, codes: string[]): [number, string][] {
  return codes.map((code, index) => [first + index, code]);
}

const TOKEN = /"[^"]*"?|[\\_*].|\[[^\]]*\]?|general|am\/pm|a\/p|e[+-](?=[0#?])|./gisu;
const DIRECTION = /\b(?:[Dd][Rr]|[Cc][Rr])\b/;
/** Below this, `+0` shows a rise rather than a phone number. */
const FEWEST_PHONE_DIGITS = 7;
const PLAIN_LITERAL = /^[-+ ()1-9]$/;

/** Gives the format for a code, reading each code only once. */
export function formatReader(from1904: boolean): (code: string) => NumberFormat {
  const known = new Map<string, NumberFormat>();
  return (code) => {
    const format = known.get(code) ?? readFormat(code, from1904);
    known.set(code, format);
    return format;
  };
}

function readFormat(code: string, from1904: boolean): NumberFormat {
  const parts = splitSections(code);
  const sections = parts.map((tokens) => ({
    ...readSection(tokens),
    direction: DIRECTION.exec(wordsIn(tokens))?.[0],
  }));
  // With a section for negatives, or with thousands, a plus is only the sign of a number.
  const [tokens] = parts;
  if (parts.length === 1 && /^\(?\+(?!# ##0$)[\d ()#-]*[0#]$/.test(tokens.map(({ text }) => text).join(''))) {
    if (sections[0].meaning.type !== 'mask')
      sections[0].meaning = { type: 'mask', tokens, fewestDigits: FEWEST_PHONE_DIGITS };
  }
  const beside =
    /\[\$([^\]-]+)/.exec(code)?.[1] ??
    wordsIn(tokens)
      .replace(DIRECTION, '')
      .replace(/[-+()\s]/g, '');
  return { code, sections, from1904, currency: beside || undefined };
}

/** The text that a section shows as it is. A currency's sign needs no quotes. */
function wordsIn(tokens: Token[]): string {
  return tokens.map(({ text, literal }) => (literal || /^\p{Sc}$/u.test(text) ? text : '')).join('');
}

/** The `Dr` or `Cr` that is shown with a value, unless its sign says the same: a debit is negative. */
export function directionOf({ sections }: NumberFormat, value: number): string | undefined {
  const { direction } = (value < 0 && sections[1]) || sections[0];
  return direction && value !== 0 && /^d/i.test(direction) !== value < 0 ? direction : undefined;
}

/** Sections for negatives and zero are only looks, so the first one speaks for them, unless it has a condition. */
export function meaningOf({ sections }: NumberFormat, value: number): Meaning {
  return sections.find(({ accepts }) => accepts?.(value) ?? true)?.meaning ?? { type: 'number' };
}

function splitSections(code: string): Token[][] {
  let section: Token[] = [];
  const sections = [section];
  for (const [text] of code.matchAll(TOKEN)) {
    if (text === ';') sections.push((section = []));
    else if (text[0] === '"') section.push({ text: text.replaceAll('"', ''), literal: true });
    else if (text[0] === '\\') section.push({ text: text.slice(1), literal: true });
    else if (!/^[_*]/.test(text))
      section.push({ text: text.toLowerCase(), literal: PLAIN_LITERAL.test(text) });
  }
  return sections;
}

function readSection(tokens: Token[]): Section {
  const isBracket = (token: Token): boolean => !token.literal && token.text[0] === '[';
  const brackets = tokens.filter(isBracket).map(({ text }) => text);
  const accepts = brackets.map(readCondition).find(Boolean);
  if (brackets.some((text) => /^\[(h+|m+|s+)\]$/.test(text))) {
    return { meaning: { type: 'elapsed', showsFraction: tokens.some(isDigitPlace) }, accepts };
  }
  return { meaning: readMeaning(tokens.filter((token) => !isBracket(token))), accepts };
}

function readCondition(bracket: string): Section['accepts'] {
  const match = /^\[([<=>]{1,2})\s*(-?[\d.]+)\]$/.exec(bracket);
  if (!match) return undefined;
  const [, operator, operand] = match;
  const bound = Number(operand);
  return (value) => operator.includes(value === bound ? '=' : value < bound ? '<' : '>');
}

function readMeaning(tokens: Token[]): Meaning {
  const symbols = tokens
    .filter(({ literal }) => !literal)
    .map(({ text }) => text)
    .join('');
  if (/general|e[+-]/.test(symbols)) return { type: 'number' };
  // Digit places beside letters are a number with an unquoted unit, such as `0.0 m`.
  if (!/[0#?]/.test(symbols.replace(/s[.,]0+/, ''))) return readCalendar(symbols);
  if (symbols.includes('%')) return { type: 'percent' };
  return /^[0#/:]+$/.test(symbols) ? readDigits(tokens) : { type: 'number' };
}

function readCalendar(symbols: string): Meaning {
  const letters = symbols.replace(/am\/pm|a\/p/, 'h');
  const hasTime = /[hs]/.test(letters);
  // Beside hours or seconds, `m` is minutes. `e` and `b` are years of an era.
  const hasDate = /[ydeb]|mmm|aaa/.test(letters) || (!hasTime && letters.includes('m'));
  if (!hasDate && !hasTime) return { type: 'number' };
  const type = hasDate && hasTime ? 'datetime' : hasDate ? 'date' : 'time';
  return { type, showsFraction: letters.includes('0') };
}

/** Tells `00000` and `000-00-0000` from `0`, and from `# ##0`, which only groups thousands. */
function readDigits(tokens: Token[]): Meaning {
  const first = tokens.findIndex(isDigitPlace);
  const places = tokens.filter(isDigitPlace);
  if (tokens.slice(0, first).some(({ text }) => text.endsWith('0'))) return { type: 'mask', tokens };
  if (places.length < 2 || places[0].text !== '0') return { type: 'number' };
  const isUnbroken = tokens.findLastIndex(isDigitPlace) - first + 1 === places.length;
  return isUnbroken ? { type: 'padded', digits: places.length } : { type: 'mask', tokens };
}

function isDigitPlace({ text, literal }: Token): boolean {
  return !literal && (text === '0' || text === '#');
}

/** Fills a mask from the right. Digits that are left over go before its first place. */
export function fillMask(tokens: Token[], digits: string): string {
  const first = tokens.findIndex(isDigitPlace);
  let rest = digits;
  let text = '';
  for (let index = tokens.length - 1; index >= 0; index--) {
    const token = tokens[index];
    if (isDigitPlace(token)) {
      const taken = index === first ? rest : rest.slice(-1);
      rest = rest.slice(0, -1);
      text = (taken || (token.text === '0' ? '0' : '')) + text;
    } else {
      text = token.text + text;
    }
  }
  return text.trim();
}
