import type { Rejection } from '../../engine/check/handover.js';
import { PlainError } from '../../engine/plain-error.js';
import { eachIn, type RowSet } from '../../engine/recipe/row-set.js';
import { isRecord, whole } from '../../engine/shape.js';
import { httpError, isPage, isRedirect, isRefusal, parseJSON, type HttpError } from '../http.js';
import type { Answer } from '../state/ledger.js';

/** An answer, and whether it was a redirect or a web page, which says nothing about the rows. */
export type ReadAnswer = Answer & { doubt?: 'redirect' | 'page'; refusal?: HttpError };

export function redirected(): PlainError {
  return new PlainError('send-failed', 'error.diverted');
}

/**
 * What the host's answer says of these rows. It throws if the answer is a failure, or cannot be understood.
 * `after` is the number of operations that shaped the rows.
 */
export async function readAnswer(answer: unknown, rows: RowSet, after: number): Promise<ReadAnswer> {
  if (!isResponse(answer)) {
    const doubt = typeof answer === 'string' && isPage(answer) ? 'page' : undefined;
    return { ...answerIn(answer, rows, after), doubt };
  }
  if (isRedirect(answer)) throw redirected();
  if (!answer.ok) return refusalIn(await httpError(answer), rows, after);

  const isJSON = answer.headers.get('content-type')?.includes('json');
  // A body that breaks off, or cannot be read, may have held rejections.
  if (answer.bodyUsed && isJSON)
    throw new TypeError("The response's body has been read. Give what was in it instead.");
  const text = answer.bodyUsed ? '' : await answer.clone().text();
  const body: unknown = isJSON && text.trim() ? JSON.parse(text) : parseJSON(text);
  return {
    ...answerIn(body, rows, after),
    doubt: answer.redirected ? 'redirect' : isPage(text) ? 'page' : undefined,
  };
}

/** A 4xx that names the rows at fault has taken none, unless it also counts some that it stored. */
function refusalIn(error: HttpError, rows: RowSet, after: number): ReadAnswer {
  const { response, body } = error;
  const namesRows = isRecord(body) && Array.isArray(body.rejected) && body.rejected.length > 0;
  if (!namesRows || !isRefusal(response)) throw error;
  const answer = answerIn(body, rows, after);
  return answer.inserted || answer.updated ? answer : { ...answer, tookNone: true, refusal: error };
}

function answerIn(body: unknown, rows: RowSet, after: number): Answer {
  if (!isRecord(body)) return { rejected: [] };
  const count = (value: unknown): number | undefined => (whole(0)(value, '') ? undefined : (value as number));
  // A count of 0 is as clear as an empty list.
  const rejected = body.rejected || [];
  if (!Array.isArray(rejected)) throw new TypeError('"rejected" must be a list of { row, message }.');
  return {
    rejected: rejected.map((item) => rejectionOf(item, rows, after)),
    inserted: count(body.inserted),
    updated: count(body.updated),
  };
}

function rejectionOf(item: unknown, rows: RowSet, after: number): Rejection {
  const { row, field, message } = isRecord(item) ? item : ({} as Record<string, unknown>);
  let sent = false;
  if (Number.isInteger(row)) eachIn(rows, [row as number], () => (sent = true));
  // Ignoring it would count a row as imported that the host meant to reject.
  if (!sent)
    throw new TypeError(
      `"rejected" names row ${JSON.stringify(row)}, which is not among the chunk's rowNumbers.`,
    );
  const text = typeof message === 'string' ? message : '';
  return { row: row as number, message: text, after, ...(typeof field === 'string' && { field }) };
}

/** By tag, so that one from another frame counts too. */
function isResponse(value: unknown): value is Response {
  return Object.prototype.toString.call(value) === '[object Response]';
}
