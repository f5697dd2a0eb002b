import { en } from './en/index.js';
import type { Message, MessageKey, MessageParams, Messages, Template } from './message.js';

/** The texts and the number forms of one language. Whatever it lacks is said in English. */
export class Wording {
  readonly table: Messages;
  readonly plurals: Intl.PluralRules;
  readonly numbers: Intl.NumberFormat;

  constructor(
    /** A BCP 47 tag. */
    readonly language: string,
    ...tables: (Messages | undefined)[]
  ) {
    this.table = Object.assign({}, ...tables) as Messages;
    this.plurals = new Intl.PluralRules(language);
    // Row numbers and the values in the grid have these digits in every language.
    this.numbers = new Intl.NumberFormat(language, { numberingSystem: 'latn' });
  }
}

export const ENGLISH = new Wording('en');
let current = ENGLISH;

/** Has `t` and `say` use this wording while `work` runs. It must be synchronous: two importers may differ. */
export function speaking<T>(wording: Wording, work: () => T): T {
  const before = current;
  current = wording;
  try {
    return work();
  } finally {
    current = before;
  }
}

/** The wording of a message. */
export function t(key: MessageKey, params: MessageParams = {}): string {
  const template: Template = current.table[key] ?? en[key];
  if (typeof template === 'string') return fill(template, params);
  return fill(template[current.plurals.select(Number(params.count))] ?? template.other, params);
}

export function say({ key, params }: Message): string {
  return t(key, params);
}

/** Puts the parameters in their `{name}` places. */
export function fill(text: string, params: MessageParams = {}): string {
  return text.replace(/\{(\w+)\}/g, (place, name: string) => {
    const value = Object.hasOwn(params, name) ? params[name] : place;
    if (typeof value === 'string') return value;
    if (typeof value === 'number') return current.numbers.format(value);
    return Array.isArray(value) ? value.join(t('list.separator')) : say(value);
  });
}

export function hasMessage(key: string): key is MessageKey {
  return Object.hasOwn(en, key);
}

/** With two decimals or none, unless it has more. */
export function formatAmount(amount: number): string {
  return amount.toLocaleString(current.language, {
    minimumFractionDigits: amount % 1 ? 2 : 0,
    maximumFractionDigits: 9,
  });
}

export function formatTime(milliseconds: number): string {
  return new Date(milliseconds).toLocaleString(current.language, { dateStyle: 'medium', timeStyle: 'short' });
}

/** The language that `t` speaks. */
export const currentLanguage = (): string => current.language;
