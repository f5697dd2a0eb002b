export type AIErrorCode =
  | 'invalid-option'
  | 'key-in-browser'
  | 'invalid-request'
  | 'request-failed'
  | 'refused'
  | 'cut-short'
  | 'invalid-reply';

/** Why a model gave no usable answer. `message` is for the developer; the importer does not show it. */
export class AIError extends Error {
  override readonly name = 'AIError';

  constructor(
    readonly code: AIErrorCode,
    message: string,
    /** The HTTP status, if a server answered with an error. */
    readonly status?: number,
  ) {
    super(message);
  }
}
