import type { MessageKey, MessageParams } from '../../i18n/message.js';
import type { Issue } from '../issue.js';
import type { Value } from '../schema/types.js';
import { Flagged, type Cell } from './cell.js';

export function error(code: string, key: MessageKey, params?: MessageParams): Issue {
  return { level: 'error', code, message: params ? { key, params } : { key } };
}

export function warning(code: string, key: MessageKey): Issue {
  return { level: 'warning', code, message: { key } };
}

export function unreadable(text: string, issue: Issue, suggestion?: string): Flagged {
  return new Flagged(text, [issue], true, suggestion);
}

export function doubtful(value: Value, issue: Issue, suggestion?: string): Flagged {
  return new Flagged(value, [issue], false, suggestion);
}

/** A cell with these issues before its own. */
export function withIssues(cell: Cell, issues: Issue[], suggestion?: string): Flagged {
  if (cell instanceof Flagged)
    return new Flagged(cell.value, [...issues, ...cell.issues], cell.unreadable, suggestion);
  return new Flagged(cell, issues, false, suggestion);
}

export const LOST_DIGITS = warning('lost-digits', 'cell.lostDigits');

/** Whether this is how a spreadsheet shortens a long number: `4.00638E+12` has 6 digits of 13. */
export function isShortened(text: string): boolean {
  if (text.length < 5 || (text[text.length - 3] !== '+' && text[text.length - 4] !== '+')) return false;
  const [, decimals = '', exponent] = /^[-+]?[1-9](?:[.,](\d+))?e\+(\d+)$/i.exec(text) ?? [];
  return Number(exponent) > decimals.length;
}
