import type { ReadOptions } from '../../engine/read/options.js';
import type { Preview } from '../../engine/session/preview.js';
import { plainCopy, type Setup } from '../host/setup.js';

/** The options that decide which record has which row number, and which cell is in which column. */
const LAYOUT = [
  'entry',
  'sheet',
  'textLayout',
  'widths',
  'delimiter',
  'quote',
  'escape',
  'comment',
  'transpose',
] as const;

/** The user's choices over the host's. */
export function optionsInForce(host: ReadOptions | undefined, user: ReadOptions): ReadOptions {
  return { ...plainCopy(host ?? {}), ...plainCopy(user) };
}

/** The options that read a file the same way again, with nothing left to detect. */
export function pinnedRead(
  setup: Setup,
  { read, preview }: { read: ReadOptions; preview: Preview },
): ReadOptions {
  const options = optionsInForce(setup.options.read, read);
  const { encoding, textLayout, widths, delimiter, quote, escape, comment } = preview.reading;
  const named = Array.isArray(options.header) && typeof options.header[0] === 'string';
  const header = preview.headerRows.length > 0 && preview.headerRows;
  const found = {
    encoding,
    textLayout,
    widths,
    delimiter,
    quote,
    escape,
    comment,
    sheet: preview.sheet,
    entry: preview.archive?.entry,
  };
  const { edition } = preview.reading;
  return plainCopy({ ...options, ...plainCopy(found), edition, header: named ? options.header : header });
}

export function sameLayout(a: ReadOptions, b: ReadOptions): boolean {
  return (
    a.edition === b.edition &&
    LAYOUT.every((option) => JSON.stringify(a[option]) === JSON.stringify(b[option]))
  );
}

/** The user's choices after a change, without those that were made for another table. */
export function withChange(choices: ReadOptions, change: ReadOptions): ReadOptions {
  if ('entry' in change) return change;
  const stale = LAYOUT.some((option) => option in change)
    ? { header: undefined, fillDown: undefined, edition: undefined }
    : {};
  return { ...choices, ...stale, ...change };
}
