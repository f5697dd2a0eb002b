// The done step: what the host is told at the end, and the sheet to offer next.
import type { Recipe } from '../../engine/recipe/recipe.js';
import type { Preview } from '../../engine/session/preview.js';
import type { Task } from '../../engine/task.js';
import { ignore } from '../abortable.js';
import type { Context } from '../context.js';
import { formFileOf } from '../delivery/payloads.js';
import { summaryOf } from '../delivery/report.js';
import { columnReport } from '../presets/column-report.js';
import { presetOf } from '../presets/make.js';
import { RememberedMatches } from '../storage/remembered-matches.js';
import type { ReadyToSend } from '../state/state.js';
import type { Change } from '../state/transitions.js';

export async function finishImport(
  context: Context,
  state: ReadyToSend,
  recipe: Recipe,
  task: Task,
): Promise<Change> {
  const { store, engine } = context;
  const formFile = await formFileOf(context, state, task);
  const rows = await engine.call('leftOutBySending', undefined, task);
  if (rows.length > 0) recipe.operations.push({ type: 'delete', rows });
  const summary = summaryOf(context, state, store.state.ledger);
  const result = {
    summary,
    recipe,
    file: state.file,
    mapping: columnReport(state.map),
    preset: presetOf(state),
  };

  new RememberedMatches(context, state.map.schemaIndex).keep(state.map, state.preview.headers.some(Boolean));
  const outcome = { result, formFile, awaitsDownload: context.setup.options.delivery === 'download' };

  const { sheet } = state.preview;
  if (sheet === undefined) return { type: 'finished', outcome, importedSheets: [] };
  const importedSheets = [...state.importedSheets, sheet];
  // The import has succeeded, whatever becomes of this look at the other sheets.
  const nextSheet = await engine
    .call('firstFilledSheet', sheetsLeft(state.preview, importedSheets), task)
    .catch(ignore);
  return {
    type: 'finished',
    outcome: { ...outcome, nextSheet },
    importedSheets,
  };
}

/** Those after the present sheet come first. */
function sheetsLeft({ sheet, sheets }: Preview, imported: string[]): string[] {
  const at = sheets.findIndex(({ name }) => name === sheet);
  return [...sheets.slice(at), ...sheets.slice(0, at)]
    .filter(({ name, hidden }) => !hidden && !imported.includes(name))
    .map(({ name }) => name);
}
