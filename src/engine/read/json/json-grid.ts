import { PlainError } from '../../plain-error.js';
import { yieldToEvents, type Task } from '../../task.js';
import type { Block, Grid } from '../grid.js';
import { BlockIndex } from '../text/block-index.js';
import type { TextSource } from '../text/source.js';
import { Columns, isWellFormed, jsonBlock, keysBlock } from './cells.js';
import { parseLines, parseLists, START, type JsonPlace, type JsonRecords } from './records.js';

interface List {
  name: string;
  blocks: number[];
  columns: Columns;
  records: number;
  objects: number;
}

/** The records of a JSON list or of JSON Lines. The whole file is read first, since any record can add a key. */
export async function jsonGrid(
  source: TextSource,
  format: 'json' | 'jsonl',
  blockSize: number,
  task: Task,
): Promise<Grid> {
  const parse = format === 'json' ? parseLists : parseLines;
  const blocks = new BlockIndex(source, { offset: source.start, place: START }, parse, blockSize);
  const list = await longestList(blocks, source.end, task);
  if (!list) {
    // A lone object on one line is JSON Lines with one record.
    const { text } = await source.head();
    if (format === 'json' && /^\{.+\}$/.test(text.trim())) return jsonGrid(source, 'jsonl', blockSize, task);
    throw new PlainError(
      text.trim().startsWith('[') ? 'no-rows' : 'unsupported-format',
      'error.jsonWithoutRecords',
    );
  }

  const columns = list.objects > 0 ? list.columns : undefined;
  const reading = Object.assign(source.reading, { format, named: columns !== undefined });
  if (list.name) {
    reading.notices.push({
      code: 'json-list',
      message: { key: 'notice.jsonList', params: { name: list.name } },
    });
  }
  const keyBlocks = columns ? 1 : 0;
  return {
    reading,
    async block(index): Promise<Block | undefined> {
      if (columns && index === 0) return keysBlock(columns);
      const found = list.blocks.at(index - keyBlocks);
      const content = found === undefined ? undefined : await blocks.get(found);
      return content && jsonBlock(content.records, columns);
    },
    shareRead: (index) => Math.min(1, (index + 1 - keyBlocks) / list.blocks.length),
  };
}

async function longestList(
  blocks: BlockIndex<JsonPlace, JsonRecords>,
  size: number,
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
    if (content.records.length === 0) continue;

    if (!current || content.list !== currentNumber) {
      current = { name: content.name, blocks: [], columns: new Columns(), records: 0, objects: 0 };
      currentNumber = content.list;
    }
    const objects = content.records.filter(({ json }) => json.startsWith('{') && isWellFormed(json));
    for (const object of objects) current.columns.place(object);
    current.blocks.push(index);
    current.records += content.records.length;
    current.objects += objects.length;
    if (current.records > (longest?.records ?? 0)) longest = current;
  }
}
