import type { PlainField } from '../../../engine/schema/types.js';

/** Which fields the grid shows, and in what order: the pinned ones first. It changes only the view. */
export class Arrangement {
  /** In the order of a row's cells. */
  all: PlainField[] = [];
  /** For each column of the grid, its position among `all`. */
  positions: number[] = [];
  readonly pinned = new Set<string>();
  readonly hidden = new Set<string>();

  get fields(): PlainField[] {
    return this.positions.map((position) => this.all[position]);
  }

  /** All but those that the host hides. */
  get visible(): PlainField[] {
    return this.all.filter(({ hidden }) => !hidden);
  }

  get pinnedCount(): number {
    return this.fields.filter(({ key }) => this.pinned.has(key)).length;
  }

  /** The grid's columns, and then the hidden ones. */
  get withHidden(): number[] {
    return [...new Set([...this.positions, ...this.all.keys()])].filter((at) => !this.all[at].hidden);
  }

  /** Call it after a change to `pinned` or `hidden`. */
  arrange(all = this.all): void {
    if (all !== this.all) this.hidden.clear();
    this.all = all;
    const rank = (position: number): number => Number(!this.pinned.has(all[position].key));
    this.positions = [...all.keys()]
      .filter((position) => !all[position].hidden && !this.hidden.has(all[position].key))
      .sort((a, b) => rank(a) - rank(b));
  }
}
