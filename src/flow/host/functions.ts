import type { RowIssue } from '../../engine/check/causes.js';
import type { HookResult, HostCalls, HostRequest } from '../../engine/check/host/calls.js';
import type { Stage } from '../../engine/check/plan.js';
import { fromWire } from '../../engine/check/wire.js';
import { PlainError } from '../../engine/plain-error.js';
import { reached } from '../../engine/reached.js';
import type { Option, Value } from '../../engine/schema/types.js';
import { withoutProgress, yieldToEvents, type Task } from '../../engine/task.js';
import { t } from '../../i18n/translate.js';
import { withinTime } from '../abortable.js';
import { detailOf } from '../api/import-error.js';
import { messageOf } from '../delivery/rows.js';
import type { MapState } from '../state/state.js';
import type { Store } from '../state/store.js';
import { HookBatch } from './hook-rows.js';
import { Outputs } from './outputs.js';
import type { Setup } from './setup.js';
import { hasOwnRules, validate } from './validators.js';

/** How many texts a transform gets between two chances for the page to draw. */
const TEXTS_PER_YIELD = 100;
const DEFAULT_TIME_LIMIT_MS = 30_000;

/** The host's checks for a mapping, in their order. Validators come last, so they see what hooks set. */
export function stagesOf(setup: Setup, { schemaIndex, schema, mapping }: MapState): Stage[] {
  const { columns = {}, rows } = setup.options.hooks ?? {};
  const host = setup.hostSchemas[schemaIndex];
  const filled = schema.fields.filter(
    (field) =>
      rows ||
      field.computed ||
      field.default !== undefined ||
      mapping.some((entry) => entry.field === field.key && (entry.columns.length > 0 || entry.fixed)),
  );
  const keys = filled.map(({ key }) => key);
  const checked = keys.filter(
    (key) => host.validateRow || host.schema.fields.some((field) => field.key === key && hasOwnRules(field)),
  );
  return [
    ...keys.filter((key) => Object.hasOwn(columns, key)).map((field): Stage => ({ type: 'column', field })),
    ...(rows ? [{ type: 'rows' } as const] : []),
    ...(checked.length > 0 ? [{ type: 'validators', fields: checked } as const] : []),
  ];
}

/** Runs the host's functions for the engine, on this thread and in slices. */
export class HostFunctions implements HostCalls {
  readonly outputs = new Outputs();
  /** What the last failure threw; it cannot travel through the worker with the error. */
  lastCause?: unknown;

  constructor(
    private readonly store: Store,
    private readonly setup: () => Setup,
  ) {}

  async transform({ name, args = {}, texts }: Parameters<HostCalls['transform']>[0]): Promise<string[]> {
    const transform = this.setup().transformNamed(this.store.state.map?.schemaIndex ?? 0, name);
    const results: string[] = [];
    const task = withoutProgress();
    for (const text of texts) {
      if (results.length % TEXTS_PER_YIELD === 0) await yieldToEvents(task);
      try {
        const result: unknown = transform(text, args);
        if (typeof result !== 'string') throw new TypeError(`It gave ${typeof result}, not text.`);
        results.push(result);
      } catch (error) {
        throw new PlainError('hook-failed', 'error.transformFailed', { text, detail: detailOf(error) });
      }
    }
    return results;
  }

  async check({ stage, batch: position, rows }: HostRequest, task: Task): Promise<HookResult[]> {
    const { options, hostSchemas } = this.setup();
    const { hooks = {}, metadata, hookTimeout = DEFAULT_TIME_LIMIT_MS } = options;
    const { schemaIndex, schema } = reached(this.store.state.map);
    const batch = new HookBatch(fromWire(rows), this.optionFinder());
    try {
      const outputs = await withinTime(hookTimeout, task.signal, async (signal) => {
        const context = { batch: position, schemaId: schema.id, metadata, signal };
        if (stage.type === 'validators')
          return validate(batch, hostSchemas[schemaIndex], hooks, context, this.store.wording);
        if (stage.type === 'rows') await hooks.rows?.(batch.rows(), context);
        else await hooks.columns?.[stage.field](batch.cells(stage.field), context);
        return undefined;
      });
      if (outputs) rows.rowNumbers.forEach((row, at) => this.outputs.set(row, outputs[at]));
      return batch.hookResults;
    } catch (cause) {
      task.signal.throwIfAborted();
      this.lastCause = cause;
      throw new PlainError('hook-failed', 'error.checkFailed', { detail: detailOf(cause) });
    }
  }

  word(issues: RowIssue[]): Promise<string[]> {
    const { fields } = reached(this.store.state.map).schema;
    const word = (issue: RowIssue): string => {
      const field = fields.find(({ key }) => key === issue.field)?.label;
      const message = messageOf(issue, fields);
      return field ? t('cell.labelled', { field, message }) : message;
    };
    return Promise.resolve(this.store.speak(() => issues.map(word)));
  }

  /** Gives an error from the engine its cause back. */
  explained(error: unknown): unknown {
    if (!(error instanceof PlainError && error.reason.key === 'error.checkFailed')) return error;
    return Object.assign(error, { cause: this.lastCause });
  }

  private optionFinder(): (key: string, value: Value | undefined) => Option[] {
    const { schemaIndex, loadedOptions } = reached(this.store.state.map);
    const { fields } = this.setup().hostSchemas[schemaIndex].schema;
    const byField = new Map<string, Map<unknown, Option>>();
    return (key, value) => {
      if (!byField.has(key)) {
        const given = loadedOptions.get(key) ?? fields.find((field) => field.key === key)?.options;
        const options = (typeof given === 'object' ? given : []).map((option) =>
          typeof option === 'string' ? { value: option } : option,
        );
        byField.set(key, new Map(options.map((option) => [option.value, option])));
      }
      return [value].flat().flatMap((item) => byField.get(key)?.get(item) ?? []);
    };
  }
}
