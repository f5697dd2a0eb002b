import type { ShownRow } from '../../engine/review/page.js';
import type { ReviewStep } from '../../flow/steps/review.js';
import type { Span } from './viewport.js';

const ROWS_AHEAD = 20;

interface Owner {
  /** The position of the row that must stay in place when rows come or go. */
  anchor(): number;
  /** Whether each row costs so much that none is fetched before it is needed. */
  isScattered(): boolean;
  /** New rows are in, and the anchor has moved by `shift` positions. */
  loaded(shift: number): void;
}

/** The rows around those in view. It shows what it has until newer rows arrive, one request at a time. */
export class RowCache {
  rows: ShownRow[] = [];
  private start = 0;
  /** How far the rows reach, or would if the list were long enough. */
  private end = 0;
  private version?: object;
  private wanted?: Span & { version: object };
  private loading?: Promise<void>;
  private generation = 0;

  constructor(
    private readonly source: Pick<ReviewStep, 'page' | 'positionOf'>,
    private readonly owner: Owner,
  ) {}

  at(position: number): ShownRow | undefined {
    return this.rows[position - this.start];
  }

  /** `version` is any object that changes when the rows may have. */
  want({ start, end }: Span, version: object): void {
    this.wanted = { start, end, version };
    if (!this.loading && this.isBehind())
      this.loading = this.catchUp().finally(() => (this.loading = undefined));
  }

  /** For another list, in which the rows have other positions. */
  clear(): void {
    this.rows = [];
    this.version = this.wanted = undefined;
    this.generation++;
  }

  /** Has the same rows fetched again. */
  outdate(): void {
    this.version = undefined;
  }

  async ready(): Promise<void> {
    await this.loading;
  }

  private isBehind(): boolean {
    const { wanted } = this;
    return (
      wanted !== undefined &&
      (wanted.version !== this.version || wanted.start < this.start || wanted.end > this.end)
    );
  }

  private async catchUp(): Promise<void> {
    while (this.wanted && this.isBehind()) {
      const { generation, wanted } = this;
      // Rows seldom come or go, so the page is asked for as if none had.
      const [shift, unshifted] = await Promise.all([
        wanted.version === this.version ? 0 : this.anchorShift(),
        this.page(wanted, 0),
      ]);
      const page = shift === 0 ? unshifted : await this.page(wanted, shift);
      if (generation !== this.generation) continue;
      Object.assign(this, page, { version: wanted.version });
      if (shift !== 0) this.wanted = undefined;
      this.owner.loaded(shift);
    }
  }

  private async page(
    wanted: Span & { version: object },
    shift: number,
  ): Promise<Span & { rows: ShownRow[] }> {
    const ahead = this.owner.isScattered() ? 0 : ROWS_AHEAD;
    const start = Math.max(0, wanted.start + shift - ahead);
    const end = Math.max(start, wanted.end + shift + ahead);
    // A failure is shown by the flow; asking again at once would only repeat it.
    const fetch = async (from: number, to: number): Promise<ShownRow[]> =>
      from < to ? this.source.page(from, to - from).catch(() => []) : [];
    const [from, to] = [Math.max(start, this.start), Math.min(end, this.start + this.rows.length)];
    if (wanted.version !== this.version || from >= to) return { start, end, rows: await fetch(start, end) };
    const kept = this.rows.slice(from - this.start, to - this.start);
    const [above, below] = await Promise.all([fetch(start, from), fetch(to, end)]);
    return { start, end, rows: above.length === from - start ? [...above, ...kept, ...below] : [] };
  }

  private async anchorShift(): Promise<number> {
    const position = this.owner.anchor();
    const row = this.at(position)?.row;
    return row === undefined ? 0 : (await this.source.positionOf(row).catch(() => position)) - position;
  }
}
