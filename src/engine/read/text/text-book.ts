import { notLoaded } from '../../plain-error.js';
import type { Book } from '../grid.js';
import { findJson } from '../json/find.js';
import { mayHaveLayout } from '../text-layouts/signs.js';
import { BLOCK_SIZE } from './block-index.js';
import { asDelimited, delimitedGrid } from './delimited-grid.js';
import { TextSource } from './source.js';

/** Text of any layout, or JSON. The records are the same at any `blockSize`. */
export function textBook(file: Blob, blockSize = BLOCK_SIZE): Book {
  return {
    sheets: [],
    async grid(options, task) {
      const source = await TextSource.open(file, options);
      const head = await source.head();
      const layout = options.textLayout ?? (options.widths && 'fixed-width');
      const isOpen = layout === undefined && options.delimiter === undefined;
      const json = isOpen && findJson(head.text, options.edition);
      if (json) return (await loadOtherFormats()).openJson(file, source, json, options, blockSize, task);

      const delimited = asDelimited(head, options);
      const isOther = isOpen
        ? options.edition !== 1 && mayHaveLayout(delimited)
        : layout && layout !== 'delimited';
      const other =
        isOther && (await loadOtherFormats()).layoutGrid(source, delimited, layout, options, blockSize);
      return other || delimitedGrid(source, delimited, blockSize);
    },
  };
}

function loadOtherFormats(): Promise<typeof import('./other-formats.js')> {
  return import('./other-formats.js').catch((cause: unknown) => {
    throw notLoaded(cause);
  });
}
