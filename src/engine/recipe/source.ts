import type { CellKind } from '../cell-kind.js';
import type { DataBlock } from '../read/table/table.js';
import { splitName } from '../values/names.js';
import { trimCell } from '../values/trim.js';
import { CELL_COST, type BlockWork } from './block-work.js';
import { isNamePart, type FieldMapping, type Split } from './recipe.js';

/** One field's cells in some records, as parallel arrays. */
export interface Texts {
  texts: string[];
  kinds: CellKind[];
}

/** The trimmed text that a mapping takes from these records. `tidy` trims one cell. */
export async function sourceTexts(
  mapping: FieldMapping,
  block: DataBlock,
  records: number[],
  tidy: (text: string) => string,
  work: BlockWork,
): Promise<Texts> {
  const { columns, split, fixed, join = ' ' } = mapping;
  const isCopy = columns.map((column) => work.takeColumn(column));
  if (columns.length === 1 && !split) {
    const source = columnTexts(block, records, columns[0], tidy);
    if (isCopy[0]) for (const text of source.texts) work.addText(CELL_COST + text.length);
    return source;
  }
  const texts = new Array<string>(records.length);
  const kinds = new Array<CellKind>(records.length);
  for (let at = 0; at < records.length; at++) {
    const cells = columns.map((column, place) => {
      const cell = tidy(block.cell(records[at], column));
      if (isCopy[place]) work.addText(CELL_COST + cell.length);
      return cell;
    });
    const parts = cells.filter(Boolean);
    work.addText(fixed ? CELL_COST + fixed.length : (parts.length - 1) * join.length);
    const text = fixed ?? parts.join(join);
    texts[at] = trimCell(split ? partOf(text, split) : text);
    const only = parts.length === 1 && !split ? columns[cells.indexOf(parts[0])] : undefined;
    kinds[at] = fixed === undefined ? combinedKind(block, records[at], columns, only) : 'edit';
    if (work.isDue(columns.length, text.length)) await work.pause();
  }
  return { texts, kinds };
}

function columnTexts(
  block: DataBlock,
  records: number[],
  column: number,
  tidy: (text: string) => string,
): Texts {
  const texts = new Array<string>(records.length);
  const kinds = new Array<CellKind>(records.length);
  for (let at = 0; at < records.length; at++) {
    texts[at] = tidy(block.cell(records[at], column));
    kinds[at] = block.kind(records[at], column);
  }
  return { texts, kinds };
}

/** A broken formula in any of the columns must still be flagged, and the `only` filled cell stays what it is. */
function combinedKind(block: DataBlock, record: number, columns: number[], only?: number): CellKind {
  const kinds = columns.map((column) => block.kind(record, column));
  return (
    kinds.find((kind) => kind === 'error' || kind === 'uncalculated') ??
    (only === undefined ? 'text' : block.kind(record, only))
  );
}

/**
 * Text without the separator is a first part, so `all-but-last` with `last`, and 0 with `all-but-first`,
 * share out the whole text and never repeat it.
 */
function partOf(text: string, { separator, part }: Split): string {
  if (isNamePart(part)) return splitName(text)[part === 'first-name' ? 'first' : 'last'];
  const parts = separator === ' ' ? text.split(/\s+/) : text.split(separator);
  if (typeof part === 'number') return parts[part] ?? '';
  if (part === 'all-but-first') return parts.slice(1).join(separator);
  if (parts.length === 1) return part === 'last' ? '' : text;
  return part === 'last' ? parts[parts.length - 1] : parts.slice(0, -1).join(separator);
}
