import type { ShownCell, ShownRow } from '../../engine/review/page.js';
import type { Place } from '../../engine/review/view.js';
import type { PlainField } from '../../engine/schema/types.js';
import type { Message } from '../../i18n/message.js';
import type { Arrangement } from './columns/arrangement.js';
import type { Widths } from './columns/widths.js';
import type { Picks } from './picks.js';
import type { Selection } from './selection.js';
import type { Typing } from './typing.js';

/** The grid as its editor, commands and pointer see it. */
export interface GridModel {
  /** By column of the grid. */
  readonly fields: PlainField[];
  readonly arrangement: Arrangement;
  readonly selection: Selection;
  readonly columns: Widths;
  readonly picks: Picks;
  readonly typing: Typing;
  readonly activeRow: ShownRow | undefined;
  readonly hasRows: boolean;
  readonly isReadOnly: boolean;
  readonly isRightToLeft: boolean;
  /** Nothing for a row that is far out of view. */
  rowAt(position: number): ShownRow | undefined;
  cellOf(row: ShownRow | undefined, column: number): ShownCell | undefined;
  focus(): void;
  /** Fetches the rows in view again. */
  refresh(): void;
  /** Makes a change to which columns are pinned or hidden. */
  rearrange(change: () => unknown): void;
  /** The column of a field, which is brought back if it was hidden; -1 for none. */
  columnOf(key: string | null | undefined): number;
  toggleMenu(column: number): void;
  /** Says what came of a command, until the cursor moves. */
  tell(...message: Message[]): void;
  select(active: Place, extent: Place): void;
  /** Moves the cursor, or with `extend` the selection's far corner, and scrolls there. */
  moveTo(place: Place, extend?: boolean): void;
  /** For a place in the list as it is after a change: waits for those rows, then takes the focus there. */
  goTo(place: Place, extent?: Place): Promise<void>;
  /** Without a width, fits the column to the rows in view. */
  resize(column: number, width: number | undefined): void;
  /** Gives whether the key was one for moving about. */
  navigate(event: KeyboardEvent): boolean;
}
