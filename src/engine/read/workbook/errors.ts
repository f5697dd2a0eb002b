import { Failure } from '../../plain-error.js';
import { LIMITS } from '../limits.js';

export function damagedWorkbook(): Failure {
  return new Failure('corrupt-file', 'error.damagedWorkbook');
}

export function encryptedWorkbook(): Failure {
  return new Failure('password-protected', 'error.encryptedWorkbook');
}

export function checkUnpackedSize(bytes: number): void {
  if (bytes <= LIMITS.unpackedWorkbook) return;
  throw new Failure('file-too-large', 'error.workbookTooLarge', { limit: LIMITS.unpackedWorkbook / 2 ** 20 });
}
