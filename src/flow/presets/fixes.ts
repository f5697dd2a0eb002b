// A preset's fixes, as steps of the user's own that can be seen and undone.
import { hasSource } from '../../engine/check/plan.js';
import type { Notice } from '../../engine/issue.js';
import { sameSource, type Operation } from '../../engine/recipe/recipe.js';
import type { Fix } from '../../engine/review/fix.js';
import { editableKeys } from '../../engine/schema/access.js';
import type { Task } from '../../engine/task.js';
import type { Context } from '../context.js';
import { byPosition } from '../state/carry-mapping.js';
import type { MapState } from '../state/state.js';
import type { SavedFix } from './preset.js';

/** A fix is only for fields that are still filled as they were when it was made. */
export function usableFixes(
  { preset, mapping, names, schema }: MapState,
  kind: 'fixes' | 'corrections',
): SavedFix[] {
  const stays = (key: string): boolean => {
    const saved = preset?.preset.fields.find(({ field }) => field === key);
    const entry = mapping.find(({ field }) => field === key);
    return (
      editableKeys(schema.fields).includes(key) &&
      hasSource(entry) &&
      sameSource(entry, saved && byPosition(saved, names))
    );
  };
  return (preset?.preset[kind] ?? [])
    .map((fix) => ({ ...fix, fields: fix.fields.filter(stays) }))
    .filter(({ fields }) => fields.length > 0);
}

/** Makes corrections in checked rows, only where a cell has an error. Gives the steps with these added. */
export async function correct(
  { engine, store }: Context,
  corrections: SavedFix[],
  before: Operation[][],
  task: Task,
): Promise<Operation[][]> {
  const steps = [...before];
  const idle: SavedFix[] = [];
  for (const correction of corrections) {
    const { type, fields, ...rest } = correction;
    const added: Operation[] = [];
    for (const {
      id,
      fields: [field],
      level,
      code,
    } of (await engine.call('status', undefined, task)).groups) {
      // A duplicate is not a wrong value, and both copies would get the same correction.
      if (level !== 'error' || code === 'unique' || !field || !fields.includes(field)) continue;
      const fix = { action: type, ...rest, field, problem: id } as Fix;
      const { operation, samples } = await engine.call('planFix', { fix, isExact: true }, task);
      if (!operation || !samples.every(({ valid }) => valid)) continue;
      await engine.call('revise', { keep: steps.flat().length + added.length, added: [operation] }, task);
      added.push(operation);
    }
    if (added.length > 0) steps.push(added);
    else idle.push(correction);
  }
  const preset = store.state.map?.preset;
  store.apply({ type: 'map-changed', changes: { preset: preset && { ...preset, idle } } });
  return steps;
}

export function presetNotices(map: MapState): Notice[] {
  const { preset: use, schema, mapping } = map;
  if (!use) return [];
  const labels = (keys: string[]): string[] =>
    schema.fields.filter(({ key }) => keys.includes(key)).map(({ label }) => label);
  const made = usableFixes(map, 'corrections').filter(
    (fix) => use.idle && !JSON.stringify(use.idle).includes(JSON.stringify(fix)),
  );
  const fixed = labels([...usableFixes(map, 'fixes'), ...made].flatMap(({ fields }) => fields));
  const skipped = labels(
    use.preset.fields
      .filter(({ field, fixed }) => fixed && !hasSource(mapping.find((each) => each.field === field)))
      .map(({ field }) => field),
  );
  const notices: Notice[] = [];
  if (fixed.length > 0)
    notices.push({
      code: 'preset-used',
      message: { key: 'preset.usedWithFixes', params: { fields: fixed } },
    });
  else if (!use.isRemembered) notices.push({ code: 'preset-used', message: { key: 'preset.used' } });
  if (skipped.length > 0)
    notices.push({
      code: 'preset-value-skipped',
      message: { key: 'preset.valueSkipped', params: { fields: skipped } },
    });
  return notices;
}
