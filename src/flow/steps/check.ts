// From the map step to review: every row is checked by the schema's rules.
import { mappedFields, missingFields, type Plan } from '../../engine/check/plan.js';
import { PlainError } from '../../engine/plain-error.js';
import type { Operation } from '../../engine/recipe/recipe.js';
import type { Query } from '../../engine/review/view.js';
import type { Task } from '../../engine/task.js';
import type { Context } from '../context.js';
import { handoverOf } from '../delivery/handover.js';
import { correct, presetNotices, usableFixes } from '../presets/fixes.js';
import type { SavedFix } from '../presets/preset.js';
import { referenceNotices } from '../references.js';
import { polling, refreshStatus } from '../review-status.js';
import { carryOver, type Edits } from '../state/edits.js';
import { planOf, questionsOf } from '../state/mapping.js';
import { pinnedRead } from '../state/read-options.js';
import { isReadyToSend, type Checked, type Mapped } from '../state/state.js';

/** Review opens on all rows only if that shows an error without scrolling. */
const FIRST_SCREEN = 8;

/** Opens review, early if the check is slow. `replayed` stands in for the user's edits. */
export async function checkRows(
  context: Context,
  mapped: Mapped,
  task: Task,
  replayed?: Operation[][],
): Promise<void> {
  const { store, setup } = context;
  const plan = planOf(context, mapped.map);
  const missing = missingFields(plan).map(({ label }) => label);
  if (missing.length > 0)
    throw new PlainError('missing-field', 'error.missingField', { fields: missing, count: missing.length });
  if (mappedFields(plan).every(({ mapping }) => mapping.columns.length === 0))
    throw new PlainError('missing-field', 'error.nothingMapped');

  const { state } = store;
  if (isReadyToSend(state) && JSON.stringify(state.review.plan) === JSON.stringify(plan))
    return store.apply({ type: 'review-opened', edits: state.edits, review: state.review });

  const { edits, losses } = carryOver(state.edits, pinnedRead(setup, mapped), plan);
  // The ledger counts operations, so it cannot follow when some are dropped. Rejected rows simply go again.
  if (state.ledger && losses > 0 && !replayed)
    store.apply({
      type: 'ledger-changed',
      ledger: { ...state.ledger, rejected: [], steps: edits.steps.length },
    });
  // A preset's fixes are made once. From then on they are the user's edits, and stay undone if undone.
  const isFirst = !replayed && !state.edits;
  const steps = isFirst ? usableFixes(mapped.map, 'fixes').map((fix) => [fix]) : (replayed ?? edits.steps);
  const corrections = isFirst ? usableFixes(mapped.map, 'corrections') : [];
  try {
    await checkAnew(context, mapped, plan, { ...edits, steps }, corrections, task);
  } catch (error) {
    if (store.state.review?.plan === plan) store.apply({ type: 'check-failed', from: state.step });
    throw context.host.withCause(error);
  }
}

async function checkAnew(
  context: Context,
  mapped: Mapped,
  plan: Plan,
  edits: Edits,
  corrections: SavedFix[],
  task: Task,
): Promise<void> {
  const { store, engine, host, setup } = context;
  host.outputs.clear();
  store.apply({ type: 'check-started' });
  let opening: Promise<void> | undefined;
  const show = (): Promise<unknown> =>
    opening ? refreshStatus(context) : (opening = openReview(context, plan, edits, task));
  // The engine learns which rows have been sent only after the pass, and they must not be edited before that.
  const watched = mapped.ledger || corrections.length > 0 ? task : polling(context, task, show);
  const result = await engine.call(
    'check',
    { plan, operations: edits.steps.flat(), maxRows: engine.maxRows },
    watched,
  );
  await opening;
  if (!result) throw await raiseQuestions(context, plan, task);
  if (mapped.ledger) await engine.call('handOver', handoverOf(store.state.ledger), task);

  const steps = corrections.length > 0 ? await correct(context, corrections, edits.steps, task) : edits.steps;

  const { reading, ...checked } = result;
  checked.notices = [
    ...presetNotices(store.state.map ?? mapped.map),
    ...referenceNotices(context, plan),
    ...checked.notices,
  ];
  const preview = { ...mapped.preview, reading };
  const read = pinnedRead(setup, { ...mapped, preview });
  store.apply({ type: 'check-finished', preview, read });
  await (opening
    ? refreshStatus(context, { checked })
    : openReview(context, plan, { ...edits, steps, read }, task, checked));
}

async function openReview(
  { store, engine }: Context,
  plan: Plan,
  edits: Edits,
  task: Task,
  checked?: Checked,
): Promise<void> {
  let status = await engine.call('status', undefined, task);
  const query: Query = { filter: status.firstError < FIRST_SCREEN ? 'all' : 'errors' };
  if (query.filter !== 'all') {
    await engine.call('list', query, task);
    status = await engine.call('status', undefined, task);
  }
  store.apply({ type: 'review-opened', edits, review: { ...status, plan, query, checked } });
}

/** Puts the open questions in the map step, and gives the error that names the first. */
async function raiseQuestions({ store, engine }: Context, plan: Plan, task: Task): Promise<PlainError> {
  const previews = await engine.call('previewFields', plan, task);
  store.apply({ type: 'map-changed', changes: { previews } });
  const [{ field, example, choices }] = plan.schema.fields.flatMap(({ key, label }) =>
    previews
      .filter((preview) => preview.field === key)
      .flatMap(questionsOf)
      .map((question) => ({ ...question, field: label })),
  );
  const [first, second] = choices.map(({ result }) => result).filter(Boolean);
  return new PlainError('ambiguous-format', 'error.ambiguousFormat', { field, example, first, second });
}
