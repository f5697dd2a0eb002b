import type { Operation } from '../../engine/recipe/recipe.js';
import { toRowSet } from '../../engine/recipe/row-set.js';
import type { ShownCell, ShownRow } from '../../engine/review/page.js';
import type { Place } from '../../engine/review/view.js';
import { isChoice, typeOf } from '../../engine/schema/field-types.js';
import type { PlainField } from '../../engine/schema/types.js';
import type { ReviewStatus } from '../../engine/session/session.js';
import { ignore } from '../../flow/abortable.js';
import type { Flow } from '../../flow/flow.js';
import type { Message } from '../../i18n/message.js';
import { inputOf, typedOf } from './cells.js';
import type { Commands } from './commands.js';
import type { GridModel } from './model.js';
import { clipboardFormats, parseCells } from './tsv.js';
import { listOf, type Span } from './viewport.js';

/** More is what Download is for. */
const MOST_COPIED = 200_000;

interface Copied {
  text: string;
  fields: PlainField[];
  cells: ShownCell[][];
}

const sameLines = (text: string): string => text.replaceAll('\r', '');

/** Copying and pasting, in the user's forms. */
export class Clipboard {
  /** What came from this grid goes back into it exactly, with no question. */
  private copied?: Copied;

  constructor(
    private readonly grid: GridModel,
    private readonly commands: Commands,
    private readonly flow: Flow,
  ) {}

  copy(event: ClipboardEvent, cut: boolean): void {
    event.preventDefault();
    const { grid, commands } = this;
    const { rows, columns } = grid.selection;
    const positions = grid.arrangement.positions.slice(columns.start, columns.end);
    if ((rows.end - rows.start) * positions.length > MOST_COPIED)
      return grid.tell({ key: 'grid.tooManyToCopy', params: { count: MOST_COPIED } });
    const fields = grid.fields.slice(columns.start, columns.end);
    const formats = (page: ShownRow[]): Record<string, string> => {
      const cells = page.map((row) => positions.map((position) => row.cells[position]));
      const texts = clipboardFormats(
        cells.map((row) => row.map(typedOf)),
        fields.map((field) => typeOf(field).kind === 'text'),
      );
      this.copied = {
        text: sameLines(texts['text/plain']),
        fields,
        cells,
      };
      return texts;
    };

    const loaded = listOf(rows).map((position) => grid.rowAt(position));
    if (loaded.every((row) => row !== undefined)) {
      for (const [type, text] of Object.entries(formats(loaded))) event.clipboardData?.setData(type, text);
      if (cut) commands.clear();
      return;
    }
    // The event cannot wait for rows that are out of view, but the newer clipboard can.
    const all = this.flow.review.page(rows.start, rows.end - rows.start).then(formats);
    const items = ['text/plain', 'text/html'].map(
      (type) => [type, all.then((texts) => new Blob([texts[type]], { type }))] as const,
    );
    const clear = commands.clearer();
    Promise.resolve()
      .then(() => navigator.clipboard.write([new ClipboardItem(Object.fromEntries(items))]))
      .then(
        () => (cut ? commands.apply(clear) : grid.tell({ key: 'grid.copied' })),
        () => grid.tell({ key: 'grid.notCopied' }),
      );
  }

  /** One cell fills the selection. More go from its corner, into new rows where the list ends. */
  paste(event: ClipboardEvent): void {
    event.preventDefault();
    const { grid, flow } = this;
    const text = event.clipboardData?.getData('text/plain');
    if (!text || grid.isReadOnly) return;
    // The selection may have moved by the time the text has been read.
    const { rows, columns } = grid.selection;
    const ahead = grid.fields.slice(columns.start);
    const own = this.copied?.text === sameLines(text) ? this.copied : undefined;
    let end: Place | undefined;
    let block: Operation[] = [];
    const pasted = flow.review.apply(async (review) => {
      const cells = await parseCells(text);
      const width = cells.reduce((widest, row) => Math.max(widest, row.length), 0);
      const isOne = cells.length === 1 && width === 1;
      if (isOne && review.listed === 0) return [];
      if (width > ahead.length) return this.refuse({ key: 'grid.tooWide', params: { count: width } });
      if (!isOne && !review.checked) return this.refuse({ key: 'grid.notYet' });

      const texts: [key: string, texts: string[]][] = [];
      for (const [at, field] of ahead.slice(0, isOne ? columns.end - columns.start : width).entries()) {
        const exact = await this.exactColumn(field, cells, isOne ? 0 : at, own);
        if (!exact) return [];
        texts.push([field.key, exact]);
      }
      if (isOne) return this.commands.allowed(await this.filling(rows, texts));
      end = { position: rows.start + cells.length - 1, column: columns.start + width - 1 };
      block = await this.block(rows.start, cells.length, texts, review);
      return this.commands.allowed(block);
    });
    pasted.then(async () => {
      if (end) await grid.goTo({ position: rows.start, column: columns.start }, end);
      // Moving the cursor has taken back the word about read-only columns.
      this.commands.allowed(block);
    }, ignore);
  }

  private async exactColumn(
    field: PlainField,
    cells: string[][],
    at: number,
    own?: Copied,
  ): Promise<string[] | undefined> {
    const from = own?.fields[at];
    const isAlike =
      from &&
      (from.key === field.key || (from.type === field.type && !isChoice(field) && !from.outputFormat));
    if (own && isAlike)
      return cells.map((_, row) =>
        from.key === field.key ? inputOf(own.cells[row][at]) : own.cells[row][at].text,
      );
    return this.grid.typing.exact(
      field,
      cells.map((row) => row[at] ?? ''),
    );
  }

  private refuse(message: Message): Operation[] {
    this.grid.tell(message);
    return [];
  }

  private async filling({ start, end }: Span, texts: [string, string[]][]): Promise<Operation[]> {
    const rows = await this.flow.review.rowsAt(start, end - start);
    return [{ type: 'set', rows, texts: Object.fromEntries(texts.map(([key, [text]]) => [key, text])) }];
  }

  private async block(
    position: number,
    height: number,
    texts: [string, string[]][],
    { nextRow }: ReviewStatus,
  ): Promise<Operation[]> {
    const listed = await this.flow.review.rowNumbersAt(position, height);
    const count = height - listed.length;
    const numbers = listed.concat(listOf({ start: nextRow, end: nextRow + count }));
    // An operation's rows rise, and those of a sorted list do not.
    const rising = [...numbers.keys()].sort((a, b) => numbers[a] - numbers[b]);
    const set: Operation = {
      type: 'set',
      rows: toRowSet(rising.map((at) => numbers[at])),
      texts: Object.fromEntries(texts.map(([key, column]) => [key, rising.map((at) => column[at])])),
    };
    return count > 0 ? [{ type: 'add', count }, set] : [set];
  }
}
