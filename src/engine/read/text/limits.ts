import { PlainError } from '../../plain-error.js';
import { LIMITS } from '../limits.js';

/** A record is parsed in one piece, so its bytes have a limit of their own. */
export const RECORD_SIZE_LIMIT = 64 * 2 ** 20;

export function tooManyColumns(row: number): PlainError {
  return new PlainError('too-many-columns', 'error.textTooWide', { row: String(row), limit: LIMITS.columns });
}

export function cellTooLong(row: number): PlainError {
  const limit = LIMITS.cellLength;
  return new PlainError('cell-too-long', 'error.textCellTooLong', { row: String(row), limit });
}

export function recordTooLong(row: number): PlainError {
  const limit = RECORD_SIZE_LIMIT / 2 ** 20;
  return new PlainError('cell-too-long', 'error.textRowTooLong', { row: String(row), limit });
}
