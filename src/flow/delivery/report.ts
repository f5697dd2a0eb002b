import type { Recipe } from '../../engine/recipe/recipe.js';
import { countRows } from '../../engine/recipe/row-set.js';
import { versioned } from '../../engine/recipe/version.js';
import type { Task } from '../../engine/task.js';
import { say } from '../../i18n/translate.js';
import type { Summary } from '../api/results.js';
import type { Context } from '../context.js';
import { hostMatchNotices } from '../host/matcher.js';
import { plainCopy } from '../host/setup.js';
import { columnReport } from '../presets/column-report.js';
import { referredRecipes } from '../references.js';
import { tally, type Entry, type Ledger } from '../state/ledger.js';
import { unaskedNotices } from '../state/mapping.js';
import type { ReadyToSend } from '../state/state.js';

const checksums = new WeakMap<File, string>();

/** What a recipe says of its file. */
export async function describeFile({ engine }: Context, file: File, task?: Task): Promise<Recipe['file']> {
  const checksum = checksums.get(file) ?? (await engine.call('checksum', file, task));
  checksums.set(file, checksum);
  return { name: file.name, size: file.size, checksum };
}

export function recipeOf(
  context: Context,
  { edits, review, map }: ReadyToSend,
  file: Recipe['file'],
): Recipe {
  const { read, steps } = edits;
  const { mapping } = review.checked;
  const { schema, addedFields } = map;
  return plainCopy(
    versioned({
      file,
      schemaId: schema.id,
      read,
      addedFields,
      existing: map.existing,
      referred: referredRecipes(context, schema),
      mapping,
      operations: steps.flat(),
    }),
  );
}

/** The `coming` entry is counted as if it had been accepted. */
export function summaryOf(
  { store, setup }: Context,
  { review, map }: ReadyToSend,
  ledger: Ledger | undefined,
  coming?: Entry,
): Summary {
  const { total, deleted, errors, invalid, everEdited: edited } = review.counts;
  const { accepted, unconfirmed } = tally(ledger);
  const { inserted, updated } = ledger ?? {};
  const imported = accepted + countRows(coming?.rows ?? []);
  const changed = (ledger?.changed ?? 0) + countRows(coming?.changed ?? []);
  const notices = [...review.checked.notices, ...hostMatchNotices(map), ...unaskedNotices(map)];
  const totals = review.totals.map(
    ({ field, sum, stated, agrees }) => [field, plainCopy({ sum, stated, agrees })] as const,
  );
  return {
    total,
    imported,
    unconfirmed,
    ...(inserted !== undefined && { inserted }),
    ...(updated !== undefined && { updated }),
    excluded: total - deleted - imported,
    deleted,
    // Otherwise a row had no error when it was sent, whatever later edits or checks say of it.
    invalid: setup.options.invalidRows === 'include' ? invalid : errors,
    edited,
    ...(map.schema.key && {
      changes: { new: imported - changed, changed, unchanged: review.counts.unchanged },
    }),
    unusedColumns: columnReport(map).unused,
    totals: Object.fromEntries(totals),
    notices: notices.map(({ code, message }) => ({ code, message: store.speak(() => say(message)) })),
  };
}
