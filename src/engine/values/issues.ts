import type { MessageKey, MessageParams } from '../../i18n/message.js';
import type { Problem } from '../issue.js';
import type { Value } from '../schema/types.js';
import { Flagged } from './cell.js';

export function error(code: string, key: MessageKey, params?: MessageParams): Problem {
  return { level: 'error', code, message: params ? { key, params } : { key } };
}

export function warning(code: string, key: MessageKey): Problem {
  return { level: 'warning', code, message: { key } };
}

export function unreadable(text: string, problem: Problem): Flagged {
  return new Flagged(text, [problem], true);
}

export function doubtful(value: Value, problem: Problem): Flagged {
  return new Flagged(value, [problem], false);
}

export const LOST_DIGITS = warning('lost-digits', 'cell.lostDigits');

/** Whether this is how a spreadsheet shortens a long number: `4.00638E+12` has 6 digits of 13. */
export function isShortened(text: string): boolean {
  if (text.length < 5 || (text[text.length - 3] !== '+' && text[text.length - 4] !== '+')) return false;
  const [, decimals = '', exponent] = /^[-+]?[1-9](?:[.,](\d+))?e\+(\d+)$/i.exec(text) ?? [];
  return Number(exponent) > decimals.length;
}
