// Rows that a program gives become JSON, whose reader keeps numbers, booleans and nested objects apart from text.
import { PlainError } from '../../engine/plain-error.js';
import { yieldToEvents, type Task } from '../../engine/task.js';
import { causedBy } from '../api/import-error.js';

const ROWS_AT_A_TIME = 2000;
const DAY_MS = 86_400_000;

export async function fileOfRows(rows: readonly unknown[], name: string, task: Task): Promise<File> {
  if (rows.length === 0) throw new PlainError('no-rows', 'error.noRows');
  const blobs: Blob[] = [];
  for (let start = 0; start < rows.length; start += ROWS_AT_A_TIME) {
    await yieldToEvents(task);
    try {
      const lines = Array.from(rows.slice(start, start + ROWS_AT_A_TIME), (row) =>
        JSON.stringify(row ?? null, exact),
      );
      blobs.push(new Blob([`${start ? ',' : '['}\n${lines.join(',\n')}`]));
    } catch (cause) {
      throw causedBy(cause, 'unsupported-format', { key: 'error.sourceFailed' });
    }
  }
  return new File([...blobs, '\n]'], name);
}

/** What JSON would refuse, or silently make empty. */
function exact(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const given = this[key];
  if (given instanceof Date) return dateText(given);
  if (given instanceof Set) return [...given];
  if (given instanceof Map) return Object.fromEntries(given);
  return typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))
    ? String(value)
    : value;
}

/** A day comes as midnight, in UTC or in local time. The second is written with its offset, to stay that day. */
function dateText(date: Date): string {
  if (Number.isNaN(+date)) return String(date);
  const ahead = -date.getTimezoneOffset() * 60_000;
  const local = new Date(+date + ahead);
  if (ahead === 0 || +local % DAY_MS !== 0) return date.toISOString().replace('.000Z', 'Z');
  const offset = new Date(Math.abs(ahead)).toISOString().slice(11, 16);
  return local.toISOString().replace('.000Z', `${ahead < 0 ? '-' : '+'}${offset}`);
}
