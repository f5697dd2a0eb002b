import type { HookResult, PackedRows } from '../../engine/check/host/calls.js';
import type { Level } from '../../engine/issue.js';
import type { Option, Value } from '../../engine/schema/types.js';
import type { HookCell, HookRow } from '../api/hooks.js';

const DEFAULT_CODE = 'custom';

const isValue = (value: unknown): value is Value =>
  value === null ||
  ['string', 'boolean'].includes(typeof value) ||
  Number.isFinite(value) ||
  (Array.isArray(value) && value.every((item) => typeof item === 'string'));

/** Some rows on their way through one of the host's functions, and what it has said about them. */
export class HookBatch {
  private readonly found = new Map<number, HookResult>();
  /** For each row with errors, the fields that have them; `null` for the row as a whole. */
  private readonly errors = new Map<number, (string | null)[]>();

  constructor(
    readonly packed: PackedRows,
    readonly optionsOf: (key: string, value: Value | undefined) => Option[],
  ) {
    for (const { row, field, level } of packed.issues) {
      if (level === 'error') this.errors.set(row, [...(this.errors.get(row) ?? []), field]);
    }
  }

  get hookResults(): HookResult[] {
    return [...this.found.values()];
  }

  cell(at: number, key: string): HookCell {
    return new Cell(this, at, key);
  }

  cells(key: string): HookCell[] {
    return this.packed.rowNumbers.map((_, at) => this.cell(at, key));
  }

  rows(): HookRow[] {
    return this.packed.rowNumbers.map((_, at) => new Row(this, at));
  }

  column(key: string): PackedRows['values'][number] {
    const values = this.packed.values[this.packed.keys.indexOf(key)];
    if (!values) throw new TypeError(`The schema has no field "${key}".`);
    return values;
  }

  /** Without the fields that the row lacks. */
  valuesAt(at: number): Record<string, Value> {
    const { keys, values } = this.packed;
    const row: Record<string, Value> = {};
    keys.forEach((key, place) => {
      const value = values[place][at];
      if (value !== undefined) row[key] = value;
    });
    return row;
  }

  /** Of one field, or without a key of the whole row. */
  isValid(at: number, key?: string): boolean {
    const fields = this.errors.get(this.packed.rowNumbers[at]);
    return !fields || (key !== undefined && !fields.includes(key));
  }

  resultAt(at: number): HookResult {
    const result = this.found.get(at) ?? { row: this.packed.rowNumbers[at] };
    this.found.set(at, result);
    return result;
  }

  addIssue(at: number, field: string | null, level: Level, text: string, code = DEFAULT_CODE): void {
    (this.resultAt(at).issues ??= []).push({ field, level, code: String(code), text: String(text) });
  }
}

abstract class IssueReporter {
  constructor(
    protected readonly batch: HookBatch,
    protected readonly at: number,
    private readonly field: string | null,
  ) {}

  get row(): number {
    return this.batch.packed.rowNumbers[this.at];
  }

  get valid(): boolean {
    return this.batch.isValid(this.at, this.field ?? undefined);
  }

  error(message: string, code?: string): void {
    this.batch.addIssue(this.at, this.field, 'error', message, code);
  }

  warning(message: string, code?: string): void {
    this.batch.addIssue(this.at, this.field, 'warning', message, code);
  }

  info(message: string, code?: string): void {
    this.batch.addIssue(this.at, this.field, 'info', message, code);
  }
}

class Cell extends IssueReporter implements HookCell {
  private readonly values: PackedRows['values'][number];

  constructor(
    batch: HookBatch,
    at: number,
    private readonly key: string,
  ) {
    super(batch, at, key);
    this.values = batch.column(key);
  }

  get value(): Value | undefined {
    return this.values[this.at];
  }

  get options(): Option[] {
    return this.batch.optionsOf(this.key, this.value);
  }

  set(value: Value): void {
    if (!isValue(value))
      throw new TypeError(
        `The value set for "${this.key}" must be text, a number, a boolean, a list of texts or null.`,
      );
    if (value === this.value && typeof value !== 'object') return;
    this.values[this.at] = value;
    (this.batch.resultAt(this.at).values ??= []).push([this.key, Array.isArray(value) ? [...value] : value]);
  }
}

class Row extends IssueReporter implements HookRow {
  constructor(batch: HookBatch, at: number) {
    super(batch, at, null);
  }

  /** Frozen, so that assigning to it fails rather than doing nothing. */
  get values(): Readonly<Record<string, Value>> {
    return Object.freeze(this.batch.valuesAt(this.at));
  }

  cell(key: string): HookCell {
    return this.batch.cell(this.at, key);
  }

  exclude(reason = ''): void {
    this.batch.resultAt(this.at).excluded = String(reason);
  }
}
