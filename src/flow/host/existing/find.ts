// Asks the host for its records, and takes no answer on trust.
import type { Value } from '../../../engine/schema/types.js';
import { isRecord } from '../../../engine/shape.js';
import type { ExistingRecord, HookContext } from '../../api/hooks.js';
import type { FlowOptions } from '../../api/options.js';
import { postJSON } from '../../delivery/endpoint.js';

export type Key = Record<string, Value | Record<string, Value>>;

/** One record or `null` for each key, or else it throws. */
export async function findRecords(
  keys: Key[],
  options: FlowOptions,
  context: HookContext,
  timeLimit: number,
): Promise<(ExistingRecord | null)[]> {
  const { hooks, existingUrl = '' } = options;
  if (keys.length === 0) return [];
  let records: unknown;
  if (hooks?.findExisting) records = await hooks.findExisting(keys, context);
  else {
    const answer = await postJSON(existingUrl, { keys }, options, { timeLimit, signal: context.signal });
    records = isRecord(answer) ? answer.records : undefined;
  }
  if (!Array.isArray(records) || records.length !== keys.length)
    throw new TypeError(
      `${hooks?.findExisting ? 'findExisting must give' : 'The answer must have "records":'} a list with one { id, values } or null for each of the ${keys.length} keys.`,
    );
  return Array.from(records, (record: unknown, at) => {
    if (record === null || record === undefined) return null;
    if (isRecord(record) && ['string', 'number'].includes(typeof record.id) && isRecord(record.values))
      return record as unknown as ExistingRecord;
    throw new TypeError(`Record ${at} must be { id, values }, with a string or a number as its id, or null.`);
  });
}
