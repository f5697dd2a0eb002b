import type { PlainField } from '../../schema/types.js';
import { showValue } from '../../values/show.js';
import type { RowProblem } from '../causes.js';
import { grown } from '../row-index.js';
import type { Finding } from './calls.js';

const MOST_SHARED = 1000;

/**
 * What the host has said about rows, by row index. Unlike all else it is kept, not worked out again,
 * since the host may have asked a server.
 */
export class Findings {
  /** How many stages of the host's checks each row has passed. */
  stages = new Uint8Array(0);
  readonly problems = new Map<number, RowProblem[]>();
  readonly excluded = new Set<number>();
  private readonly texts = new Map<string, Map<number, string>>();
  /** One object for a remark that many rows get. */
  private readonly shared = new Map<string, RowProblem[]>();

  constructor(private readonly fields: PlainField[]) {}

  reserve(capacity: number): void {
    this.stages = grown(this.stages, capacity);
  }

  add(index: number, { values = [], remarks = [], excluded }: Finding): void {
    for (const [key, value] of values) {
      const field = this.fields.find((each) => each.key === key);
      const texts = this.texts.get(key) ?? new Map<number, string>();
      if (field) this.texts.set(key, texts.set(index, showValue(field, value)));
    }
    for (const remark of remarks) this.remark(index, remark);
    if (excluded === undefined) return;
    this.excluded.add(index);
    this.attach(index, [
      {
        field: null,
        level: 'info',
        code: 'excluded',
        message: { key: excluded ? 'row.excludedFor' : 'row.excluded', params: { reason: excluded } },
      },
    ]);
  }

  /** For a row that has changed: the host must see it again. */
  forget(index: number): void {
    this.stages[index] = 0;
    this.problems.delete(index);
    this.excluded.delete(index);
    for (const texts of this.texts.values()) texts.delete(index);
  }

  /** The texts that hooks gave one field, by position in `indexes`. */
  textsOf(key: string, indexes: number[]): Map<number, string> | undefined {
    const all = this.texts.get(key);
    if (!all) return undefined;
    const texts = new Map<number, string>();
    indexes.forEach((index, at) => {
      const text = all.get(index);
      if (text !== undefined) texts.set(at, text);
    });
    return texts;
  }

  private remark(index: number, { field, level, code, text }: NonNullable<Finding['remarks']>[number]): void {
    const name = `${field} ${level} ${code} ${text}`;
    const place = this.fields.some(({ key }) => key === field) ? field : null;
    const problems = this.shared.get(name) ?? [
      { field: place, level, code, message: { key: 'cell.text', params: { text } } },
    ];
    if (this.shared.size < MOST_SHARED) this.shared.set(name, problems);
    this.attach(index, problems);
  }

  private attach(index: number, problems: RowProblem[]): void {
    const earlier = this.problems.get(index);
    this.problems.set(index, earlier ? [...earlier, ...problems] : problems);
  }
}
