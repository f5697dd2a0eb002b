import type { Rejection } from '../../engine/check/handover.js';
import { eachIn, type RowSet } from '../../engine/recipe/row-set.js';
import { isRecord } from '../../engine/shape.js';
import { parseJSON, serverError } from './server-error.js';

const LONGEST_REASON = 300;

/** What the host's answer rejects of these rows. It throws if the answer is a failure, or cannot be understood. */
export async function rejectionsIn(answer: unknown, rows: RowSet, after: number): Promise<Rejection[]> {
  const body = isResponse(answer) ? await bodyOf(answer) : answer;
  if (!isRecord(body) || body.rejected === undefined || body.rejected === null) return [];
  if (!Array.isArray(body.rejected)) throw new TypeError('"rejected" must be a list.');
  return body.rejected.map((item: unknown): Rejection => {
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
  });
}

/** By tag, so that one from another frame counts too. */
function isResponse(value: unknown): value is Response {
  return Object.prototype.toString.call(value) === '[object Response]';
}

async function bodyOf(response: Response): Promise<unknown> {
  if (!response.ok) throw await refusal(response);
  // A body that breaks off, or cannot be read, may have held rejections.
  if (!response.headers.get('content-type')?.includes('json'))
    return response.bodyUsed ? undefined : parseJSON(await response.clone().text());
  if (response.bodyUsed)
    throw new TypeError("The response's body has been read. Give waitUntil what was in it instead.");
  const text = await response.clone().text();
  return text.trim() ? JSON.parse(text) : undefined;
}

/** The status, with the server's own words where it gives some. */
export async function refusal(response: Response): Promise<Error> {
  const text = response.bodyUsed
    ? ''
    : await response
        .clone()
        .text()
        .catch(() => '');
  const reason = serverError(parseJSON(text))?.message;
  return new Error(`HTTP ${response.status}${reason ? `: ${reason.slice(0, LONGEST_REASON)}` : ''}`);
}
