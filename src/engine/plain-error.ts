import type { Message, MessageKey, MessageParams } from '../i18n/message.js';

export type ErrorCode =
  | 'invalid-schema'
  | 'invalid-option'
  | 'invalid-recipe'
  | 'empty-file'
  | 'no-rows'
  | 'unsupported-format'
  | 'corrupt-file'
  | 'password-protected'
  | 'file-too-large'
  | 'too-many-rows'
  | 'too-many-columns'
  | 'cell-too-long'
  | 'too-deeply-nested'
  | 'file-changed'
  | 'download-failed'
  | 'missing-field'
  | 'ambiguous-format'
  | 'ambiguous-schema'
  | 'invalid-rows'
  | 'hook-failed'
  | 'send-failed'
  | 'draft-failed'
  | 'worker-failed'
  | 'cancelled';

/** What the engine throws. It holds no wording: the flow turns it into an `ImportError`. */
export class PlainError extends Error {
  readonly code: ErrorCode;
  readonly reason: Message;

  constructor(code: ErrorCode, key: MessageKey, params?: MessageParams) {
    super(key);
    this.code = code;
    this.reason = { key, params };
  }
}

export function cancelled(): PlainError {
  return new PlainError('cancelled', 'error.cancelled');
}

/** For a part of the importer that could not be fetched. */
export function notLoaded(cause: unknown): PlainError {
  return Object.assign(new PlainError('worker-failed', 'error.workerNotLoaded'), { cause });
}
