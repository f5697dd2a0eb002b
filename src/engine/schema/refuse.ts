import { PlainError } from '../plain-error.js';
import type { Mismatch } from '../shape.js';

/** Refuses a schema. The words are for the developer who wrote it, so they are not translated. */
export function refuseSchema(path: string, reason: string): never {
  throw new PlainError('invalid-schema', 'error.invalidSchema', { detail: `${path}: ${reason}` });
}

export function refuseMismatch(mismatch: Mismatch | undefined): void {
  if (mismatch) refuseSchema(mismatch.path || 'schema', mismatch.reason);
}
