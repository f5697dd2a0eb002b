// What a queue is made of, and what hosts see of it.
import type { ErrorCode } from '../../engine/plain-error.js';
import type { PlainSchema } from '../../engine/schema/types.js';
import type { Summary } from '../api/results.js';
import { depthOf } from '../references.js';

/** One table: a file, an entry of a zip, or a sheet. */
export interface QueueItem {
  id: number;
  /** The file's. */
  name: string;
  entry?: string;
  sheet?: string;
  state: 'waiting' | 'current' | 'done' | 'skipped' | 'failed';
  /** Why it was skipped, unless the user did that. */
  reason?: 'hidden' | 'empty' | 'unmatched' | 'no-table' | 'copy';
  error?: { code: ErrorCode; message: string };
  /** Where there are several schemas and it is plain which one this is. */
  schemaIndex?: number;
  /** Its file was not kept over a reload, and must be loaded again. */
  needsFile?: boolean;
  /** If it was left partway: the rows that have arrived, and those that may have. */
  sent?: { confirmed: number; unconfirmed: number };
  importId?: string;
  summary?: Summary;
  /** Its rows are for a form or a download, so nobody has imported them yet. */
  isReady?: boolean;
}

export interface Item extends QueueItem {
  /** Its place among the queue's files. */
  file: number;
  /** The name of the file that a form submits for it. */
  formName?: string;
}

export interface QueueState {
  /** In the order in which they are taken. */
  items: QueueItem[];
  /** Nothing is waiting or current. */
  isFinished: boolean;
  /** The sums of the items' summaries, with the rows that were sent of those that were left partway. */
  totals: Omit<Summary, 'unusedColumns' | 'totals' | 'notices'>;
}

/** The order of importing: a table comes after those that it refers to. */
export function inOrder(items: Item[], schemas: PlainSchema[]): Item[] {
  const depth = ({ schemaIndex = -1 }: Item): number => depthOf(schemas, schemas[schemaIndex]);
  return [...items].sort((a, b) => depth(a) - depth(b) || a.file - b.file || a.id - b.id);
}

export function labelOf({ name, entry, sheet }: QueueItem): string {
  return [name, entry, sheet].filter(Boolean).join(' › ');
}

export function queueState(items: QueueItem[]): QueueState {
  const totals: QueueState['totals'] = {
    total: 0,
    imported: 0,
    unconfirmed: 0,
    excluded: 0,
    deleted: 0,
    invalid: 0,
    edited: 0,
  };
  for (const { summary, sent } of items) {
    if (summary) addCounts(totals, summary);
    else if (sent)
      addCounts(totals, { imported: sent.confirmed + sent.unconfirmed, unconfirmed: sent.unconfirmed });
    if (summary?.changes)
      addCounts((totals.changes ??= { new: 0, changed: 0, unchanged: 0 }), summary.changes);
  }
  return {
    items,
    totals,
    isFinished: !items.some(({ state }) => state === 'waiting' || state === 'current'),
  };
}

function addCounts(to: object, from: object): void {
  const sums = to as Record<string, number>;
  for (const [key, count] of Object.entries(from))
    if (typeof count === 'number') sums[key] = (sums[key] ?? 0) + count;
}
