import { figureOf, isSame, likelyMark, type DecimalMark } from '../../../values/numbers/figures.js';
import type { Block } from '../../grid.js';
import type { Layout } from '../layout.js';
import { count, firstFilled, isBlank, lineOf, linesFromEnd, type Line } from '../lines.js';
import { RowShape } from '../shape.js';
import { BALANCE, BARE_BALANCE, HAS_TOTAL, TOTAL, TOTAL_OF } from './labels.js';

export type SumLine = 'total' | 'balance';

/** So many lines at the end of a table get the same close look as its first ones. */
const TAIL_LINES = 12;
const LONGEST_LABEL = 80;

/** The figures of one column, from some line on. */
interface Run {
  sum: number;
  terms: Set<number>;
  count: number;
}

const signatureOf = ({ looks }: Line): string => looks.map((look) => look[0]).join('');

/** Finds totals and balances among the rows: by their label, or in any language by arithmetic and shape. */
export class SumLines {
  private readonly shape: RowShape;
  private readonly numberColumns: number[];
  private readonly marks = new Map<number, DecimalMark>();
  /** By row number, among the first lines. */
  private readonly found: Map<number, SumLine>;
  /** What the first lines teach about the rest: the shapes that only subtotals have, and where balances are named. */
  private readonly signatures: Set<string>;
  private readonly labelColumns: number[];
  private tail?: Promise<Map<number, SumLine>>;

  constructor(private readonly layout: Layout) {
    const { sample, isWhole } = layout;
    this.shape = layout.shape;
    this.numberColumns = this.shape.columnsOf('number');
    for (const column of this.numberColumns)
      this.marks.set(column, likelyMark(sample.map(({ cells }) => cells[column] ?? '')));
    this.found = this.judge(sample, isWhole);
    const marked = sample.filter(({ row }) => this.found.has(row));
    const ordinary = new Set(sample.filter(({ row }) => !this.found.has(row)).map(signatureOf));
    const odd = marked
      .filter((line) => this.shape.lacks(line))
      .map(signatureOf)
      .filter((each) => !ordinary.has(each));
    this.signatures = new Set(isWhole ? [] : odd.filter((each, at) => odd.indexOf(each) < at));
    this.labelColumns = [...new Set(marked.map(({ cells }) => cells.findIndex(isBalanceLabel)))].filter(
      (at) => at >= 0,
    );
  }

  /** `label` is the record's first filled cell, trimmed. Most records are passed over without a closer look. */
  kindOf(block: Block, record: number, column: number, label: string): SumLine | undefined {
    if (this.numberColumns.length === 0) return undefined;
    const row = block.rowNumber(record);
    if (row <= (this.layout.sample.at(-1)?.row ?? 0)) return this.found.get(row);
    const [first = column] = this.shape.usual;
    const isOdd =
      this.signatures.size > 0 ||
      (first !== column && isBlank(block, record, first)) ||
      (label.length < LONGEST_LABEL && TOTAL_OF.test(label)) ||
      this.labelColumns.some((at) => isBalanceLabel(block.cell(record, at).trim()));
    if (!isOdd) return undefined;
    const line = lineOf(block, record);
    return this.byLabel(line) ?? (this.signatures.has(signatureOf(line)) ? 'total' : undefined);
  }

  /** Those among the table's last lines, if this block may have any of them. */
  async atEnd(block: Block, index: number): Promise<Map<number, SumLine> | undefined> {
    const { grid, isWhole } = this.layout;
    if (isWhole || this.numberColumns.length === 0 || block.length === 0) return undefined;
    // Reading ahead costs a block, so first the end is guessed from the share that is left.
    const share = grid.shareRead(index);
    if ((1 - share) * block.rowNumber(block.length - 1) > share * TAIL_LINES * 20) return undefined;
    return (this.tail ??= this.judgeTail(index));
  }

  private async judgeTail(index: number): Promise<Map<number, SumLine>> {
    const { grid, headerEnd } = this.layout;
    const lines: Line[] = [];
    for await (const line of linesFromEnd(grid, index, headerEnd))
      if (lines.unshift(line) === TAIL_LINES) break;
    // Summing reads the whole file, so it is done only for a last line that nothing else explains.
    const last = lines.findLast((line) => this.figuresIn(line).length > 0);
    const isInDoubt = last && this.shape.lacks(last) && !this.byLabel(last);
    return this.judge(
      lines,
      true,
      isInDoubt ? await this.sumsBetween(headerEnd, lines[0].row, this.figuresIn(last)) : undefined,
    );
  }

  private async sumsBetween(
    after: number,
    before: number,
    figures: [number, number][],
  ): Promise<Map<number, Run>> {
    const runs = new Map(
      figures.map(([column]) => [column, { sum: 0, terms: new Set<number>(), count: Infinity }]),
    );
    for (let index = 0, block; (block = await this.layout.grid.block(index)); index++) {
      for (let record = 0; record < block.length; record++) {
        const [row, column] = [block.rowNumber(record), firstFilled(block, record)];
        if (
          row <= after ||
          row >= before ||
          column < 0 ||
          this.kindOf(block, record, column, block.cell(record, column).trim())
        )
          continue;
        for (const [at, run] of runs)
          run.sum += figureOf(block.cell(record, at).trim(), this.marks.get(at) ?? '.') || 0;
      }
    }
    return runs;
  }

  /** `all` has the sums of what comes before these lines. */
  private judge(lines: Line[], endsTable: boolean, all = new Map<number, Run>()): Map<number, SumLine> {
    const found = new Map<number, SumLine>();
    const apart = endsTable ? setApart(lines) : Infinity;
    const last = endsTable ? lines.findLast((line) => this.figuresIn(line).length > 0) : undefined;
    let group = new Map<number, Run>();
    /** From an opening balance on, which leads to the closing one. */
    let account: Map<number, Run> | undefined;
    for (const line of lines) {
      const figures = this.figuresIn(line);
      const isSum = [group, all].some((runs) => this.isSumOf(runs, line, figures, line === last));
      const closes = account && this.isSumOf(account, line, figures, line === last);
      const kind =
        this.byLabel(line) ??
        (closes ? 'balance' : undefined) ??
        (isSum || (line.row >= apart && figures.length > 0) ? 'total' : undefined);
      if (kind) found.set(line.row, kind);
      if (kind) group = new Map();
      if (kind === 'balance') account = new Map();
      for (const runs of kind === 'total' ? [] : kind ? [account] : [group, all, account])
        for (const [column, figure] of figures) if (runs) extend(runs, column, figure);
    }
    return found;
  }

  private isSumOf(runs: Map<number, Run>, line: Line, figures: [number, number][], isLast: boolean): boolean {
    const sums = figures.flatMap(([column, figure]) => {
      const run = runs.get(column);
      // Adding up a million binary fractions loses some digits.
      const isEqual =
        run && (isSame(run.sum, figure) || (run.count === Infinity && Math.abs(run.sum - figure) < 0.004));
      return isEqual && run.count > 1
        ? [{ ...run, isTelling: figure % 1 !== 0 || (Math.abs(figure) > 100 && figure % 10 !== 0) }]
        : [];
    });
    if (sums.length === 0 || sums.length * 2 < figures.length) return false;
    const isCalledTotal = line.cells.some((cell) => cell.length < LONGEST_LABEL && HAS_TOTAL.test(cell));
    if (isCalledTotal && sums.some(({ sum, isTelling }) => isTelling || Math.abs(sum) > 20)) return true;
    // Small and round numbers add up by chance, so they need more beside them.
    if (!this.shape.lacks(line))
      return isLast && sums.some(({ terms, isTelling }) => isTelling && terms.size > 2);
    return sums.some(
      ({ count, sum, isTelling }) =>
        isTelling ||
        (Math.abs(sum) >= 100 && !line.looks.includes('text')) ||
        (count > 2 && isLast && Math.abs(sum) > 20),
    );
  }

  private byLabel(line: Line): SumLine | undefined {
    const { cells, looks } = line;
    if (!looks.includes('number')) return undefined;
    const labels = cells.filter((cell, column) => looks[column] === 'text' && cell.length < LONGEST_LABEL);
    if (labels.some(isBalanceLabel)) return 'balance';
    // A currency's code may stand beside the figure.
    const [label, ...others] = labels.filter((text) => !/^[A-Z]{3}$/.test(text) || TOTAL.test(text));
    if (!label || others.length > 0) return undefined;
    const dates = this.shape.columnsOf('date');
    const hasDate = dates.some((column) => looks[column] === 'date');
    if (BARE_BALANCE.test(label)) return dates[0] <= cells.indexOf(label) ? 'balance' : undefined;
    if (!this.shape.lacks(line)) return undefined;
    // Where a row's own name stands, "Total Fitness" is one.
    const mayBeName = cells.find(Boolean) !== label || (cells[0] === label && this.shape.looks[0] === 'text');
    return !hasDate && (TOTAL.test(label) || (TOTAL_OF.test(label) && !mayBeName)) ? 'total' : undefined;
  }

  /** Its numbers other than zero, each after its column. */
  private figuresIn({ cells }: Line): [number, number][] {
    return this.numberColumns.flatMap((column) => {
      const figure = figureOf(cells[column] ?? '', this.marks.get(column) ?? '.');
      return figure ? [[column, figure] as [number, number]] : [];
    });
  }
}

function isBalanceLabel(text: string): boolean {
  return text.length < LONGEST_LABEL && BALANCE.test(text);
}

function extend(runs: Map<number, Run>, column: number, figure: number): void {
  const run = runs.get(column) ?? { sum: 0, terms: new Set(), count: 0 };
  run.sum += figure;
  run.terms.add(figure);
  run.count++;
  runs.set(column, run);
}

/** The row at which a last block starts, if a blank row sets it apart and each of its lines is one label with figures. */
function setApart(lines: Line[]): number {
  const start = lines.findLastIndex((line, at) => at > 0 && line.row > lines[at - 1].row + 1);
  if (start < 2 || lines.length - start > TAIL_LINES || lines[start - 1].row > lines[start - 2].row + 1)
    return Infinity;
  const above = lines.slice(0, start);
  const shape = new RowShape(above);
  const always = shape.usual.filter(
    (column) => shape.looks[column] !== 'number' && above.every(({ cells }) => cells[column]),
  );
  const isSummary = ({ cells, looks }: Line): boolean =>
    count(looks, (look) => look === 'text') === 1 &&
    (shape.misfits(looks) > 0 || always.some((column) => !cells[column]));
  return lines.slice(start).every(isSummary) ? lines[start].row : Infinity;
}
