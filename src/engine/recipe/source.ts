import type { CellKind } from '../cell-kind.js';
import type { DataBlock } from '../read/table/table.js';
import { trimCell } from '../values/trim.js';
import type { FieldMapping, Split } from './recipe.js';

/** One field's cells in some records, as parallel arrays. */
export interface Texts {
  texts: string[];
  kinds: CellKind[];
}

/** The trimmed text that a mapping takes from these records. `tidy` trims one cell. */
export function sourceTexts(
  mapping: FieldMapping,
  block: DataBlock,
  records: number[],
  tidy: (text: string) => string,
): Texts {
  const { columns, split } = mapping;
  const texts = new Array<string>(records.length);
  const kinds = new Array<CellKind>(records.length);
  if (columns.length === 1 && !split) {
    const [column] = columns;
    for (let at = 0; at < records.length; at++) {
      texts[at] = tidy(block.cell(records[at], column));
      kinds[at] = block.kind(records[at], column);
    }
    return { texts, kinds };
  }
  records.forEach((record, at) => {
    const parts = columns.map((column) => tidy(block.cell(record, column))).filter(Boolean);
    const text = mapping.fixed ?? parts.join(mapping.join ?? ' ');
    texts[at] = trimCell(split ? partOf(text, split) : text);
    kinds[at] = mapping.fixed === undefined ? combinedKind(block, record, columns) : 'edit';
  });
  return { texts, kinds };
}

/** A broken formula in any of the columns must still be flagged. */
function combinedKind(block: DataBlock, record: number, columns: number[]): CellKind {
  const kinds = columns.map((column) => block.kind(record, column));
  return kinds.find((kind) => kind === 'error' || kind === 'uncalculated') ?? 'text';
}

/**
 * Text without the separator is a first part, so `all-but-last` with `last`, and 0 with `all-but-first`,
 * share out the whole text and never repeat it.
 */
function partOf(text: string, { separator, part }: Split): string {
  const parts = separator === ' ' ? text.split(/\s+/) : text.split(separator);
  if (typeof part === 'number') return parts[part] ?? '';
  if (part === 'all-but-first') return parts.slice(1).join(separator);
  if (parts.length === 1) return part === 'last' ? '' : text;
  return part === 'last' ? parts[parts.length - 1] : parts.slice(0, -1).join(separator);
}
