import { PlainError, type ErrorCode } from '../../engine/plain-error.js';
import type { Message } from '../../i18n/message.js';
import { say, t } from '../../i18n/translate.js';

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
  if (error instanceof PlainError)
    return new ImportError(
      error.code,
      say(error.reason),
      error.cause === undefined ? {} : { cause: error.cause },
    );
  return new ImportError('worker-failed', t('error.unexpected', { detail: detailOf(error) }), {
    cause: error,
  });
}

/** A failure that something else caused; its message has a `{detail}` for that. */
export function causedBy(cause: unknown, code: ErrorCode, { key, params }: Message): PlainError {
  return Object.assign(new PlainError(code, key, { ...params, detail: detailOf(cause) }), { cause });
}

export function cancellation(): ImportError {
  return new ImportError('cancelled', t('error.cancelled'));
}

export function detailOf(error: unknown): string | Message {
  if (error instanceof PlainError) return error.reason;
  if (!(error instanceof Error)) return String(error);
  return error.name === 'TimeoutError' ? { key: 'error.noAnswer' } : error.message;
}
