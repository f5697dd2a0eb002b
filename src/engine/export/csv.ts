import type { HostCalls } from '../check/host/calls.js';
import { guarded } from '../formula-guard.js';

/** The page writes this many cells in one task, which keeps the task short. */
const CELLS_AT_A_TIME = 10_000;

export async function csvFile(
  header: string[],
  batches: AsyncIterable<unknown[][]> | unknown[][][],
  escapeFormulas: boolean,
  host: HostCalls,
): Promise<Blob> {
  const write = async (lines: unknown[][]): Promise<Blob> =>
    new Blob([await host.writeCSV(lines.map((line) => line.map((value) => csvCell(value, escapeFormulas))))]);
  const size = Math.ceil(CELLS_AT_A_TIME / header.length);
  const parts = [await write([header])];
  for await (const lines of batches) {
    for (let start = 0; start < lines.length; start += size)
      parts.push(await write(lines.slice(start, start + size)));
  }
  return new Blob(parts, { type: 'text/csv' });
}

/** A value as the text of a CSV cell, before quoting. */
export function csvCell(value: unknown, escapeFormulas: boolean): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  const text = textOf(value);
  return escapeFormulas ? guarded(text) : text;
}

function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value instanceof Date) return value.toISOString();
  return Array.isArray(value) ? value.join(', ') : JSON.stringify(value);
}
