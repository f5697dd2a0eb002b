import type { Place, ShownRow } from '../../engine/review/view.js';
import type { PlainField } from '../../engine/schema/types.js';
import type { Message } from '../../i18n/message.js';
import type { Columns } from './columns.js';
import type { Selection } from './selection.js';

/** The grid as its editor, commands and pointer see it. */
export interface GridModel {
  readonly fields: PlainField[];
  readonly selection: Selection;
  readonly columns: Columns;
  readonly activeRow: ShownRow | undefined;
  readonly hasRows: boolean;
  readonly isReadOnly: boolean;
  readonly isRightToLeft: boolean;
  /** Nothing for a row that is far out of view. */
  rowAt(position: number): ShownRow | undefined;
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
