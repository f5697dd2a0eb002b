import { cellsOf } from '../../../src/engine/read/grid.ts';
import { textBook } from '../../../src/engine/read/text/text-book.ts';

// Block sizes, marks and doubts are out of reach of the public interface.
const task = { signal: new AbortController().signal, progress() {} };
export const open = (content, options = {}, blockSize) =>
  textBook(new Blob([content]), blockSize).grid(options, task);

export async function read(content, options, blockSize) {
  const grid = await open(content, options, blockSize);
  const found = { reading: grid.reading, cells: [], rows: [], marks: {}, texts: [] };
  for (let index = 0, block; (block = await grid.block(index)); index++) {
    for (let record = 0; record < block.length; record++) {
      found.cells.push(cellsOf(block, record));
      found.rows.push(block.rowNumber(record));
      found.texts.push(block.text(record));
      if (block.mark(record)) found.marks[block.rowNumber(record)] = block.mark(record);
    }
  }
  return found;
}

export const lines = (count, make) =>
  Array.from({ length: count }, (_, index) => `${make(index)}\n`).join('');
