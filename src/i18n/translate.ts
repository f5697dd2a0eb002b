import { en } from './en/index.js';
import type { Message, MessageKey, MessageParams, Template } from './message.js';

const table: Record<MessageKey, Template> = en;
const plurals = new Intl.PluralRules('en');
const numbers = new Intl.NumberFormat('en');

/** The wording of a message. */
export function t(key: MessageKey, params: MessageParams = {}): string {
  const template = table[key];
  const text =
    typeof template === 'string'
      ? template
      : (template[plurals.select(Number(params.count))] ?? template.other);
  return fill(text, params);
}

/** Puts the parameters in their `{name}` places. */
export function fill(text: string, params: MessageParams = {}): string {
  return text.replace(/\{(\w+)\}/g, (place, name: string) => {
    const value = Object.hasOwn(params, name) ? params[name] : place;
    if (typeof value === 'number') return numbers.format(value);
    return Array.isArray(value) ? value.join(', ') : value;
  });
}

export function hasMessage(key: string): key is MessageKey {
  return Object.hasOwn(table, key);
}

export function say({ key, params }: Message): string {
  return t(key, params);
}

export function formatTime(milliseconds: number): string {
  return new Date(milliseconds).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'short' });
}
