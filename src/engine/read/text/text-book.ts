import type { Book } from '../grid.js';
import { jsonGrid } from '../json/json-grid.js';
import { sniffJson } from '../json/syntax.js';
import { BLOCK_SIZE } from './block-index.js';
import { delimitedGrid } from './delimited-grid.js';
import { TextSource } from './source.js';

/** Delimited text or JSON. The records are the same at any `blockSize`. */
export function textBook(file: Blob, blockSize = BLOCK_SIZE): Book {
  return {
    sheets: [],
    async grid(options, task) {
      const source = await TextSource.open(file, options.encoding);
      const head = await source.head();
      const json = options.delimiter === undefined ? sniffJson(head.text) : undefined;
      return json ? jsonGrid(source, json, blockSize, task) : delimitedGrid(source, head, options, blockSize);
    },
  };
}
