import { PlainError } from '../../plain-error.js';
import { LIMITS } from '../limits.js';

export function damagedWorkbook(): PlainError {
  return new PlainError('corrupt-file', 'error.damagedWorkbook');
}

export function encryptedWorkbook(): PlainError {
  return new PlainError('password-protected', 'error.encryptedWorkbook');
}

export function checkUnpackedSize(bytes: number, limit = LIMITS.unpackedWorkbook): void {
  if (bytes <= limit) return;
  throw new PlainError('file-too-large', 'error.workbookTooLarge', {
    limit: Math.floor(limit / 2 ** 20),
  });
}
