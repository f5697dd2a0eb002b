// Works out a field's numbers from two columns, a column of directions, or their opposites. Also turns yes and no round.
import { markerKey, type FieldMapping } from '../../recipe/recipe.js';
import type { Texts } from '../../recipe/source.js';
import type { PlainField } from '../../schema/types.js';
import { compileField } from '../../types/field-reader.js';
import { readerOf } from '../../types/readers.js';
import { Flagged, type Cell, type CellReader, type Conventions } from '../../values/cell.js';
import { error, unreadable, warning, withIssues } from '../../values/issues.js';
import { takeDirection } from '../../values/numbers/direction.js';
import { sumOf } from '../../values/numbers/figures.js';

const REVERSAL = warning('direction', 'cell.direction');

export class Arithmetic {
  /** Whether a minus, which taking numbers by size would lose, is an exception here. */
  private readonly doubtsMinus: boolean;
  private readonly readOperand: CellReader;
  private readonly signs = new Map<string, number>();

  /** `readResult` has the field's rules and default, which are not for its operands. */
  constructor(
    private readonly field: PlainField,
    private readonly mapping: FieldMapping,
    conventions: Conventions,
    private readonly readResult: CellReader,
    firstCells: { text: string }[] = [],
  ) {
    const minuses = firstCells.filter(({ text }) => /[-−(]\D?\d|\d-/.test(text)).length;
    this.doubtsMinus =
      Boolean(mapping.combine === 'subtract' || mapping.sign) && minuses * 5 < firstCells.length;
    const bare = { ...field, required: false, default: undefined, min: undefined, max: undefined };
    this.readOperand = compileField(bare, conventions, new Map(mapping.values));
    for (const text of mapping.sign?.positive ?? []) this.signs.set(markerKey(text), 1);
    for (const text of mapping.sign?.negative ?? []) this.signs.set(markerKey(text), -1);
  }

  /** The cell of the row at this position. `marker` is its text in the column of directions. */
  cell(operands: Texts[], at: number, marker: string | undefined): Cell {
    const cells = operands.map(({ texts, kinds }) => this.readOperand(texts[at], kinds[at]));
    const flagged = cells.filter((cell) => cell instanceof Flagged);
    const broken = flagged.find((cell) => cell.unreadable);
    if (broken) return broken;
    if (typeof cells[0] === 'boolean') return this.readResult(String(!cells[0]), 'edit');
    const numbers = cells.map(
      (cell) => (cell instanceof Flagged ? cell.value : cell) as number | string | null,
    );

    let result: Cell;
    if (numbers.every((number) => number === null)) {
      result = this.readResult('', 'text');
    } else {
      const { combine } = this.mapping;
      // DR or CR beside a number leaves nothing to turn round.
      const negate = this.mapping.negate && !takeDirection(operands[0].texts[at]);
      const terms = numbers.map((number, place) =>
        combine === 'subtract' ? withSign(String(number ?? 0), place > 0) : String(number ?? 0),
      );
      const filled = terms.filter((term) => Number(term) !== 0);
      let value = filled.length > 1 ? this.sum(filled) : (filled[0] ?? '0');
      if (marker !== undefined && Number(value) !== 0) {
        const sign = this.signs.get(markerKey(marker));
        if (!sign) return unknownDirection(value, marker);
        value = withSign(value, sign < 0);
      }
      result = this.readResult(
        negate ? withSign(value, value[0] !== '-') : value,
        this.field.type === 'percent' ? 'percent' : 'number',
      );
    }
    const issues = flagged.flatMap((cell) => cell.issues);
    if (this.doubtsMinus && numbers.some((number) => Number(number) < 0)) issues.push(REVERSAL);
    return issues.length > 0 ? withIssues(result, issues) : result;
  }

  private sum(terms: string[]): string {
    const { exact } = readerOf(this.field);
    return exact ? terms.reduce((sum, term) => exact.add(sum, term)) : String(sumOf(...terms.map(Number)));
  }
}

/** Numbers are handled as text, so that a decimal keeps all its digits. */
function withSign(number: string, isNegative: boolean): string {
  return number.replace(/^-?/, isNegative && Number(number) !== 0 ? '-' : '');
}

/** The marker stays in the text, so that confirming the cell unchanged does not make it money in. */
function unknownDirection(value: string, marker: string): Flagged {
  const text = marker ? `${value} (${marker.slice(0, 40)})` : `${value} (?)`;
  return unreadable(text, error('direction', 'cell.direction'));
}
