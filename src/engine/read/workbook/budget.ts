import { PlainError } from '../../plain-error.js';
import { LIMITS } from '../limits.js';

const REPEATED_CELLS = 10_000_000;
const TEXT = 64_000_000;
const TEXT_PER_BYTE = 250;
/** Titles, headers and their repeats are no data rows, and it is not known yet which rows those are. */
const SPARE_ROWS = 10_000;

/** What one workbook may expand to. Repeats, shared texts and merges let a few bytes stand for very many. */
export class Budget {
  /** A sheet with more visible rows than this has more than `maxRows` of data, and need not be read on. */
  readonly sheetRows: number;
  private readonly textLimit: number;
  private text = 0;
  private repeatedCells = 0;

  constructor(
    private readonly fileSize: number,
    readonly maxRows = LIMITS.rows,
  ) {
    this.sheetRows = 2 * maxRows + SPARE_ROWS;
    this.textLimit = TEXT + TEXT_PER_BYTE * fileSize;
  }

  /** For work that is done anew with each choice of options, and must not add up. */
  copy(): Budget {
    return Object.assign(new Budget(this.fileSize), this);
  }

  addText(length: number): void {
    this.text += length;
    if (this.text > this.textLimit)
      throw new OverBudget('file-too-large', 'error.workbookTooMuchText', { limit: this.textLimit });
  }

  addRepeats(cells: number): void {
    this.repeatedCells += cells;
    if (this.repeatedCells > REPEATED_CELLS)
      throw new OverBudget('file-too-large', 'error.workbookTooRepetitive', { limit: REPEATED_CELLS });
  }
}

/** No other reader would do better with such a file. */
export class OverBudget extends PlainError {}
