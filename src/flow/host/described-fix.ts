import { mappedFields } from '../../engine/check/plan.js';
import { reshapeShape } from '../../engine/recipe/check.js';
import type { Fix, FixRequest } from '../../engine/review/fix.js';
import { either, flag, listOf, objectWith, oneOf, text } from '../../engine/shape.js';
import type { Task } from '../../engine/task.js';
import { withinTime } from '../abortable.js';
import { causedBy } from '../api/import-error.js';
import type { Context } from '../context.js';
import type { ReviewState } from '../state/state.js';

const TIME_LIMIT_MS = 60_000;
const SAMPLE_ROWS = 3;
const GROUPS_TOLD = 20;
const OPTIONS_TOLD = 50;

/** Asks the host what the user's words mean. The reply may be a model's, so it can only be built-in fixes. */
export async function describeFix(
  { engine, setup }: Context,
  { plan, groups }: ReviewState,
  instruction: string,
  task: Task,
): Promise<Fix[]> {
  const rows = await engine.call('page', { start: 0, count: SAMPLE_ROWS }, task);
  const request: FixRequest = { instruction, fields: [], problems: [] };
  mappedFields(plan).forEach(({ field: { key, label, type, options, hidden } }, column) => {
    if (hidden) return;
    const values = options && { options: options.slice(0, OPTIONS_TOLD).map(({ value }) => value) };
    request.fields.push({
      key,
      label,
      type,
      ...values,
      samples: rows.map(({ cells }) => cells[column].text),
    });
  });
  for (const { id, fields, code, count } of groups.slice(0, GROUPS_TOLD)) {
    request.problems.push({
      id,
      field: fields[0] ?? null,
      code,
      count,
      samples: await engine.call('groupSamples', id, task),
    });
  }

  const field = oneOf(...request.fields.map(({ key }) => key));
  const problem = oneOf('errors', ...request.problems.map(({ id }) => id));
  const fixes = listOf(
    either(
      objectWith({ action: oneOf('set'), field, text }, { problem }),
      objectWith(
        { action: oneOf('replace'), find: text, replace: text },
        { field, matchCase: flag, wholeCell: flag, problem },
      ),
      reshapeShape({ field }, { problem }),
      objectWith({ action: oneOf('fill'), field, from: field }, { problem }),
      objectWith({
        action: oneOf('suggest', 'delete', 'keep-first', 'keep-last', 'accept', 'repair'),
        problem,
      }),
    ),
  );
  try {
    const reply = await withinTime(TIME_LIMIT_MS, task.signal, (signal) =>
      setup.options.hooks?.describeFix?.(request, { signal }),
    );
    const mismatch = fixes(reply, 'reply');
    if (mismatch) throw new TypeError(`${mismatch.path} is not one of the fixes.`);
    return reply as Fix[];
  } catch (cause) {
    task.signal.throwIfAborted();
    throw causedBy(cause, 'hook-failed', { key: 'error.describeFailed' });
  }
}
