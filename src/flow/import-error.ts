import { Failure, type ErrorCode } from '../engine/failure.js';
import { say, t } from '../i18n/translate.js';

/** Why an import cannot go on. `message` is for the user and names the way out; `code` is for programs. */
export class ImportError extends Error {
  override readonly name = 'ImportError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export function toImportError(error: unknown): ImportError {
  if (error instanceof ImportError) return error;
  if (error instanceof Failure) return new ImportError(error.code, say(error.reason));
  return new ImportError('worker-failed', t('error.unexpected', { detail: detailOf(error) }), {
    cause: error,
  });
}

export function cancellation(): ImportError {
  return new ImportError('cancelled', t('error.cancelled'));
}

export function detailOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
