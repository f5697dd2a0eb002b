import type { Task } from '../../task.js';
import { byteString, readBytes } from '../bytes.js';
import type { Grid } from '../grid.js';
import type { ReadOptions } from '../options.js';
import { isUtf16 } from '../text/excerpt.js';
import { TextSource } from '../text/source.js';
import type { FoundJson } from './find.js';
import { jsonGrid } from './json-grid.js';

const TAIL_SIZE = 4096;
/** In any encoding, UTF-16 too. */
const FENCE = /\n(\0?`){3}/g;

/** Reads JSON without the comments or the Markdown fence around it. */
export async function openJson(
  file: Blob,
  whole: TextSource,
  { format, lead }: FoundJson,
  options: ReadOptions,
  blockSize: number,
  task: Task,
): Promise<Grid> {
  if (!lead) return jsonGrid(whole, format, options.edition, blockSize, task);
  const start = whole.start + (await whole.head()).offsetOf(lead.length);
  const tailStart = Math.max(start, whole.end - TAIL_SIZE);
  // The last fence: if there are more blocks, the file is refused rather than read in part.
  const fence = [...byteString(await readBytes(file, tailStart, whole.end)).matchAll(FENCE)].at(-1);
  const isWide = isUtf16(whole.reading.encoding);
  const length = (fence ? tailStart + fence.index : whole.end) - start;
  const inner = file.slice(start, start + length - (isWide ? length % 2 : 0));
  const source = await TextSource.open(inner, isWide ? { encoding: whole.reading.encoding } : options);
  source.reading.edition = 2;
  return jsonGrid(source, format, options.edition, blockSize, task);
}
