import type { PlainField } from '../../schema/types.js';
import { showValue } from '../../values/show.js';
import type { RowIssue } from '../causes.js';
import { grown } from '../row-index.js';
import type { HookResult } from './calls.js';

const MOST_SHARED = 1000;

/**
 * What the host has said about rows, by row index. It is stored, not worked out again like other results,
 * since the host may have asked a server.
 */
export class HookResults {
  /** How many stages of the host's checks each row has passed. */
  stages = new Uint8Array(0);
  readonly issues = new Map<number, RowIssue[]>();
  readonly excluded = new Set<number>();
  private readonly texts = new Map<string, Map<number, string>>();
  /** One object for an issue that many rows get. */
  private readonly shared = new Map<string, RowIssue[]>();

  constructor(private readonly fields: PlainField[]) {}

  reserve(capacity: number): void {
    this.stages = grown(this.stages, capacity);
  }

  add(index: number, { values = [], issues = [], excluded }: HookResult): void {
    for (const [key, value] of values) {
      const field = this.fields.find((each) => each.key === key);
      const texts = this.texts.get(key) ?? new Map<number, string>();
      if (field) this.texts.set(key, texts.set(index, showValue(field, value)));
    }
    for (const issue of issues) this.addIssue(index, issue);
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
    this.issues.delete(index);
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

  private addIssue(
    index: number,
    { field, level, code, text }: NonNullable<HookResult['issues']>[number],
  ): void {
    const name = `${field} ${level} ${code} ${text}`;
    const place = this.fields.some(({ key }) => key === field) ? field : null;
    const issues = this.shared.get(name) ?? [
      { field: place, level, code, message: { key: 'cell.text', params: { text } }, origin: 'host' },
    ];
    if (this.shared.size < MOST_SHARED) this.shared.set(name, issues);
    this.attach(index, issues);
  }

  private attach(index: number, issues: RowIssue[]): void {
    const earlier = this.issues.get(index);
    this.issues.set(index, earlier ? [...earlier, ...issues] : issues);
  }
}
