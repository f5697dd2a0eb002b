import { PlainError } from '../plain-error.js';
import { withoutProgress, yieldToEvents } from '../task.js';

const MOST_ADDED_TEXT = 32_000_000;
/** What a cell costs beside its text, in characters. */
export const CELL_COST = 10;
const COST_BETWEEN_PAUSES = 50_000;

/**
 * What a recipe does to some rows of one block, in all fields together. A short recipe can ask for any amount, so this
 * bounds the text that it adds to the file's own, and says when to let a cancellation in.
 */
export class BlockWork {
  private addedText = 0;
  private cost = 0;
  private readonly takenColumns = new Set<number>();

  constructor(readonly task = withoutProgress()) {}

  /** Whether the texts may be so much longer than the file's that any pass over them needs pauses. */
  get hasGrown(): boolean {
    return this.addedText > COST_BETWEEN_PAUSES;
  }

  /** Whether this column has been taken before, so that its text is a copy. */
  takeColumn(column: number): boolean {
    const isCopy = this.takenColumns.has(column);
    this.takenColumns.add(column);
    return isCopy;
  }

  addText(length: number): void {
    if (length > 0) this.addedText += length;
    if (this.addedText > MOST_ADDED_TEXT)
      throw new PlainError('cell-too-long', 'error.editsTooLong', { limit: MOST_ADDED_TEXT });
  }

  /** Counts work on so many cells and characters. Await `pause` when it gives true. */
  isDue(cells: number, characters = 0): boolean {
    this.cost += cells * CELL_COST + characters;
    return this.cost > COST_BETWEEN_PAUSES;
  }

  pause(): Promise<void> {
    this.cost = 0;
    return yieldToEvents(this.task);
  }
}
