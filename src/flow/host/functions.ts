import type { RowIssue } from '../../engine/check/causes.js';
import type { HookResult, HostCalls, HostRequest, Lookup } from '../../engine/check/host/calls.js';
import { fromWire } from '../../engine/check/wire.js';
import { cancelled, PlainError } from '../../engine/plain-error.js';
import type { Option, Value } from '../../engine/schema/types.js';
import { withoutProgress, yieldToEvents, type Task } from '../../engine/task.js';
import type { LookupAnswer } from '../../engine/types/open-choices.js';
import type { MessageKey } from '../../i18n/message.js';
import { t } from '../../i18n/translate.js';
import { withinTime } from '../abortable.js';
import type { HookContext } from '../api/hooks.js';
import { detailOf } from '../api/import-error.js';
import { messageOf } from '../delivery/rows.js';
import { sourceOf } from '../delivery/source-name.js';
import { loadPapaParse } from '../load-papaparse.js';
import { keysInReferences } from '../references.js';
import type { MapState } from '../state/state.js';
import type { Store } from '../state/store.js';
import { findRecords } from './existing/find.js';
import { lookUp } from './existing/lookup.js';
import { HookBatch } from './hook-rows.js';
import { askLookup, LookupMemory } from './lookups.js';
import { Outputs } from './outputs.js';
import type { Setup } from './setup.js';
import { validate } from './validators.js';

/** How many texts a transform gets between two chances for the page to draw. */
const TEXTS_PER_YIELD = 100;
const DEFAULT_TIME_LIMIT_MS = 30_000;

/** Runs the host's functions for the engine, on this thread and in slices. */
export class HostFunctions implements HostCalls {
  readonly outputs = new Outputs();
  /** What a check last threw. It cannot travel through the worker with the error. */
  private thrown?: { cause: unknown };
  private lookups: { importId?: string; byField: Map<string, LookupMemory> } = { byField: new Map() };

  constructor(
    private readonly store: Store,
    private readonly setup: () => Setup,
  ) {}

  /** A call can arrive just after the import has been dropped. */
  private get map(): MapState {
    const { map } = this.store.state;
    if (!map) throw cancelled();
    return map;
  }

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

  check({ stage, batch: position, rows }: HostRequest, task: Task): Promise<HookResult[]> {
    const { options, hostSchemas } = this.setup();
    const { hooks = {} } = options;
    const batch = new HookBatch(fromWire(rows), this.optionFinder());
    return this.asking('error.checkFailed', position, task, async (context) => {
      if (stage.type === 'rows') await hooks.rows?.(batch.rows(), context);
      else if (stage.type === 'column') await hooks.columns?.[stage.field](batch.cells(stage.field), context);
      else {
        const outputs = await validate(
          batch,
          hostSchemas[this.map.schemaIndex],
          hooks,
          context,
          this.store.wording,
          options.emptyCells === 'omit',
          keysInReferences(this.setup().schemas, this.map.schema),
        );
        context.signal.throwIfAborted();
        rows.rowNumbers.forEach((row, at) => {
          if (this.outputs.set(row, outputs[at]) && rows.matched) batch.resultAt(at).hasOutput = true;
        });
      }
      return batch.hookResults;
    });
  }

  findExisting({ stage, batch, rows }: HostRequest, task: Task): Promise<Lookup> {
    const { options } = this.setup();
    const plan = this.store.state.review?.plan;
    if (!plan) throw cancelled();
    const outputs = stage.type === 'existing' && stage.again ? this.outputs : undefined;
    return this.asking('error.lookupFailed', batch, task, (context) =>
      lookUp(fromWire(rows), plan, outputs, (keys) => findRecords(keys, options, context, this.timeLimit)),
    );
  }

  lookUp({ field, texts }: { field: string; texts: string[] }, task: Task): Promise<LookupAnswer[]> {
    return this.lookedUp(field).answer(texts, (open) => this.askLookup(field, open, task));
  }

  /** What a lookup gives for one text that the user has typed. */
  async search(field: string, text: string, task: Task): Promise<Option[]> {
    const memory = this.lookedUp(field);
    const found = memory.searches.get(text) ?? memory.keep(await this.askLookup(field, [text], task));
    memory.searches.set(text, found);
    return found;
  }

  lookedUp(field: string): LookupMemory {
    const { importId } = this.store.state;
    if (this.lookups.importId !== importId) this.lookups = { importId, byField: new Map() };
    const name = `${this.map.schemaIndex} ${field}`;
    const memory = this.lookups.byField.get(name) ?? new LookupMemory();
    this.lookups.byField.set(name, memory);
    return memory;
  }

  word(issues: RowIssue[]): Promise<string[]> {
    // A template is worded before there is a file.
    const fields = this.store.state.map?.schema.fields ?? [];
    const word = (issue: RowIssue): string => {
      const field = fields.find(({ key }) => key === issue.field)?.label;
      const message = messageOf(issue, fields);
      return field ? t('cell.labelled', { field, message }) : message;
    };
    return Promise.resolve(this.store.speak(() => issues.map(word)));
  }

  async writeCSV(lines: string[][]): Promise<string> {
    return (await loadPapaParse()).writeCSV(lines);
  }

  /** Gives an error from the engine its cause back. */
  withCause(error: unknown): unknown {
    const { thrown } = this;
    this.thrown = undefined;
    return error instanceof PlainError && error.code === 'hook-failed' ? Object.assign(error, thrown) : error;
  }

  private get timeLimit(): number {
    return this.setup().options.hookTimeout ?? DEFAULT_TIME_LIMIT_MS;
  }

  private askLookup(field: string, texts: string[], task: Task): Promise<Option[]> {
    const { options, hostSchemas } = this.setup();
    const { lookup } = hostSchemas[this.map.schemaIndex].schema.fields.find(({ key }) => key === field) ?? {};
    return this.asking('error.searchFailed', { index: 0, count: 1 }, task, (context) =>
      askLookup(lookup, texts, options, context, this.timeLimit),
    );
  }

  private async asking<T>(
    failure: MessageKey,
    batch: HookContext['batch'],
    task: Task,
    ask: (context: HookContext) => Promise<T>,
  ): Promise<T> {
    const { metadata } = this.setup().options;
    const schemaId = this.map.schema.id;
    const { file, preview, importId, review, queue } = this.store.state;
    if (!file || !preview || !importId) throw cancelled();
    const about = { importId, source: sourceOf({ file, preview }, queue), total: review?.counts.total ?? 0 };
    try {
      return await withinTime(this.timeLimit, task.signal, (signal) =>
        ask({ ...about, batch, schemaId, metadata, signal }),
      );
    } catch (cause) {
      task.signal.throwIfAborted();
      this.thrown = { cause };
      throw new PlainError('hook-failed', failure, { detail: detailOf(cause) });
    }
  }

  private optionFinder(): (key: string, value: Value | undefined) => Option[] {
    const { schemaIndex, loadedOptions } = this.map;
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
      const found = this.lookedUp(key).options;
      return [value].flat().flatMap((item) => byField.get(key)?.get(item) ?? found.get(item as string) ?? []);
    };
  }
}
