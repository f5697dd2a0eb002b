// Which preset a file's headers call for.
import type { PlainSchema } from '../../engine/schema/types.js';
import type { Context } from '../context.js';
import { columnNamed } from '../state/carry-mapping.js';
import type { Opened } from '../state/state.js';
import { RememberedMatches } from '../storage/remembered-matches.js';
import { checkedPresets, refusePreset } from './check.js';
import type { Preset, PresetUse } from './preset.js';

export interface Candidate extends Pick<PresetUse, 'preset' | 'isRemembered'> {
  schemaIndex: number;
  /** The host's own, which applies even if the file lacks a column. */
  isBinding: boolean;
  rank: number;
}

/** Those of earlier files, the host's, and the remembered ones, each with its schema. */
export function candidates(context: Context, offered: Preset[] = []): Candidate[] {
  const { schemas, options } = context.setup;
  const hosts = checkedPresets(options.preset);
  const found = schemas.flatMap((schema, schemaIndex) =>
    [offered, hosts, new RememberedMatches(context, schemaIndex).recall().presets].flatMap((presets, rank) =>
      presets
        .filter((preset) => isFor(preset, schema, schemas.length))
        .map((preset) => ({ preset, schemaIndex, rank, isBinding: rank === 1, isRemembered: rank === 2 })),
    ),
  );
  // A user can match the file anew, but an unattended import must not go on by guesses.
  if (hosts.length > 0 && !context.environment.isWatched && !found.some(({ isBinding }) => isBinding))
    refusePreset({ path: 'preset', reason: 'was made for another schema.' });
  return found;
}

function isFor({ schemaId, fields, addedFields }: Preset, schema: PlainSchema, schemas: number): boolean {
  if (schemaId !== undefined && schema.id !== undefined) return schemaId === schema.id;
  const isKnown = ({ field }: { field: string }): boolean => schema.fields.some(({ key }) => key === field);
  return schemas > 1
    ? fields.every((each) => isKnown(each) || addedFields?.includes(each.field))
    : fields.some(isKnown);
}

/** The columns that a preset reads for fields that there still are. */
export function neededColumns({ setup }: Context, { preset, schemaIndex }: Candidate): string[] {
  const keys = setup.schemas[schemaIndex].fields.map(({ key }) => key);
  if (setup.options.allowCustomFields) keys.push(...(preset.addedFields ?? []));
  const used = preset.fields.filter(({ field }) => keys.includes(field));
  return [...new Set(used.flatMap(({ columns, sign }) => (sign ? [...columns, sign.column] : columns)))];
}

/** One that lacks no column comes first; then the one whose file had the most similar headers. */
export function bestFit(
  context: Context,
  among: Candidate[],
  names: string[],
): (Candidate & PresetUse & { likeness: number }) | undefined {
  const lacks = (name: string): boolean => columnNamed(name, names) < 0;
  return among
    .map((candidate) => {
      const { columns } = candidate.preset;
      const shared = columns.filter((name) => !lacks(name)).length;
      const likeness = shared / (columns.length + names.length - shared);
      return { ...candidate, likeness, missing: neededColumns(context, candidate).filter(lacks) };
    })
    .filter(({ missing, isBinding, likeness }) => isBinding || (missing.length === 0 && likeness >= 0.5))
    .sort(
      (a, b) =>
        Math.sign(a.missing.length) - Math.sign(b.missing.length) ||
        Number(a.isRemembered) - Number(b.isRemembered) ||
        b.likeness - a.likeness ||
        a.rank - b.rank,
    )
    .at(0);
}

export function presetFor(
  context: Context,
  { presets, preview }: Opened,
  schemaIndex: number,
): PresetUse | undefined {
  const own = candidates(context, presets).filter((each) => each.schemaIndex === schemaIndex);
  // Without a header, a remembered name says nothing about a column.
  const usable = own.filter(({ isRemembered }) => !isRemembered || preview.headers.some(Boolean));
  const best = bestFit(context, usable, preview.names);
  return best && { preset: best.preset, isRemembered: best.isRemembered, missing: best.missing };
}
