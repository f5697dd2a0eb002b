// A writer that crashes, or pads its values, leaves runs of NUL in a text file.
import type { Reading } from '../grid.js';
import type { Dialect } from './quotes.js';

const RUN = /\0{2,}/g;

/** Puts spaces in their place, so that all positions stay. */
export function withoutNulRuns(text: string, delimiter = ''): string {
  if (!text.includes('\0') || /^[\0 ]/.test(delimiter)) return text;
  return text.replace(RUN, (run) => ' '.repeat(run.length));
}

/** Gives the file its notice, and finds the records with a run in the middle of a value, where text has been lost. */
export function reportNulRuns(text: string, starts: number[], dialect: Dialect, reading: Reading): number[] {
  reading.edition = 2;
  if (!reading.notices.some(({ code }) => code === 'zero-bytes'))
    reading.notices.push({ code: 'zero-bytes', message: { key: 'notice.zeroBytes' } });
  const edges = `\r\n${dialect.delimiter}${dialect.quote}`;
  const isInValue = (at: number): boolean => !edges.includes(text.charAt(at));
  const broken: number[] = [];
  let record = 0;
  for (const { index, 0: run } of text.slice(0, starts.at(-1)).matchAll(RUN)) {
    while (starts[record + 1] <= index) record++;
    if (isInValue(index - 1) && isInValue(index + run.length)) broken.push(record);
  }
  return broken;
}
