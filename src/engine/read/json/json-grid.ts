import { PlainError } from '../../plain-error.js';
import { yieldToEvents, type Task } from '../../task.js';
import type { Block, Grid } from '../grid.js';
import { LIMITS } from '../limits.js';
import type { ReadOptions } from '../options.js';
import { BlockIndex } from '../text/block-index.js';
import type { TextSource } from '../text/source.js';
import { isWellFormed, jsonBlock, keysBlock } from './cells.js';
import { Columns } from './columns.js';
import { keyedGrid } from './keyed-grid.js';
import { listNotice, parseLines, parseLists, START, type JsonPlace, type JsonRecords } from './records.js';
import { isValid, isValidPython, partsOf, stringValue, valueEnd } from './syntax.js';

interface List {
  name: string;
  blocks: number[];
  columns: Columns;
  records: number;
  objects: number;
  hasNaN: boolean;
}

/** Where an object has the names for its list of lists, as pandas and many services write it. */
const NAMES = /"(?:columns|headers?|fields)"\s*:\s*(?=\[\s*")/;
/** The list of fields in such an object describes the table, and may be longer than it. */
const TABLE_SCHEMA = /^\s*\{\s*"schema"\s*:\s*\{\s*"fields"/;

/** The records of a JSON list or of JSON Lines. The whole file is read first, since any record can add a key. */
export async function jsonGrid(
  source: TextSource,
  format: 'json' | 'jsonl',
  edition: ReadOptions['edition'],
  blockSize: number,
  task: Task,
): Promise<Grid> {
  const isLatest = edition !== 1;
  const { text } = await source.head();
  const parse = format === 'json' ? parseLists : parseLines;
  const blocks = new BlockIndex(source, { offset: source.start, place: START }, parse, blockSize);
  const passedOver = isLatest && TABLE_SCHEMA.test(text) ? 'fields' : undefined;
  const list = await longestList(blocks, source.end, isLatest, passedOver, task);
  const isObject = format === 'json' && text.trimStart().startsWith('{');
  const given = isLatest && isObject && list?.objects === 0 ? namesIn(text) : undefined;
  const keyed = isLatest && isObject && !given && !list?.objects && (await keyedGrid(source, task));
  if (keyed) return keyed;
  if (!list) {
    // A lone object on one line is JSON Lines with one record.
    if (isObject && /^\{.+\}$/.test(text.trim())) return jsonGrid(source, 'jsonl', edition, blockSize, task);
    throw new PlainError(
      text.trim().startsWith('[') ? 'no-rows' : 'unsupported-format',
      'error.jsonWithoutRecords',
    );
  }

  const columns = list.objects > 0 ? list.columns : undefined;
  const names = columns?.names ?? given;
  const reading = Object.assign(source.reading, { format, named: names !== undefined });
  if (columns?.hasNested || list.hasNaN || given || passedOver) reading.edition = 2;
  if (list.name) reading.notices.push(listNotice(list.name));
  const keyBlocks = names ? 1 : 0;
  return {
    reading,
    async block(index): Promise<Block | undefined> {
      if (names && index === 0) return keysBlock(names);
      const found = list.blocks.at(index - keyBlocks);
      const content = found === undefined ? undefined : await blocks.get(found);
      return content && jsonBlock(content.records, { columns, names, allowsNaN: isLatest });
    },
    shareRead: (index) => Math.min(1, (index + 1 - keyBlocks) / list.blocks.length),
  };
}

function namesIn(head: string): string[] | undefined {
  const found = NAMES.exec(head);
  if (!found) return undefined;
  const start = found.index + found[0].length;
  const json = head.slice(start, valueEnd(head, start));
  const parts = isWellFormed(json, false) ? partsOf(json) : [];
  return parts.length > 0 && parts.length <= LIMITS.columns && parts.every((part) => part[0] === '"')
    ? parts.map(stringValue)
    : undefined;
}

async function longestList(
  blocks: BlockIndex<JsonPlace, JsonRecords>,
  size: number,
  isLatest: boolean,
  passedOver: string | undefined,
  task: Task,
): Promise<List | undefined> {
  let longest: List | undefined;
  let current: List | undefined;
  let currentNumber = -1;
  for (let index = 0; ; index++) {
    const content = await blocks.get(index);
    if (!content) return longest;
    task.progress(Math.round(blocks.shareRead(index) * size), size);
    await yieldToEvents(task);
    if (content.records.length === 0 || content.name === passedOver) continue;

    if (!current || content.list !== currentNumber) {
      current = {
        name: content.name,
        blocks: [],
        columns: new Columns(isLatest),
        records: 0,
        objects: 0,
        hasNaN: false,
      };
      currentNumber = content.list;
    }
    const objects = content.records.filter(
      ({ json }) => json.startsWith('{') && isWellFormed(json, isLatest),
    );
    for (const object of objects) current.columns.note(object);
    current.hasNaN ||= isLatest && content.records.some(({ json }) => isValidPython(json) && !isValid(json));
    current.blocks.push(index);
    current.records += content.records.length;
    current.objects += objects.length;
    if (current.records > (longest?.records ?? 0)) longest = current;
  }
}
