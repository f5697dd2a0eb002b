import { hashOf } from '../../engine/hash.js';
import { recipeShape } from '../../engine/recipe/check.js';
import { RECIPE_VERSION, type Operation, type Recipe } from '../../engine/recipe/recipe.js';
import type { PlainSchema } from '../../engine/schema/types.js';
import { flag, listOf, objectWith, oneOf, text, whole } from '../../engine/shape.js';
import { ledgerShape, type Ledger } from '../delivery/ledger.js';
import { plainCopy } from '../host/setup.js';
import { carryOver } from '../state/edits.js';
import type { FlowState, Opened } from '../state/state.js';

export const DRAFT_VERSION = 1;

/** An import that is under way, as it is stored. Its file is stored beside it. */
export interface Draft {
  version: typeof DRAFT_VERSION;
  /** The id of the importer that wrote it last. An importer that finds another id there has lost the draft. */
  owner: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  expiresAt: number;
  hasFile: boolean;
  importId: string;
  step: 'header' | 'map' | 'review';
  recipe: Recipe;
  /** How many of the recipe's operations each Undo takes back. */
  stepSizes: number[];
  send?: Ledger;
}

export type Work = Pick<Draft, 'importId' | 'step' | 'recipe' | 'stepSizes' | 'send'>;

export const draftShape = objectWith(
  {
    version: oneOf(DRAFT_VERSION),
    owner: text,
    savedAt: whole(0),
    expiresAt: whole(0),
    hasFile: flag,
    importId: text,
    step: oneOf('header', 'map', 'review'),
    recipe: recipeShape,
    stepSizes: listOf(whole(1)),
  },
  { send: ledgerShape },
);

/** Drafts are kept by namespace and by the schemas' shape, so rewording a label loses none. */
export function draftKey(namespace: string, schemas: PlainSchema[]): string {
  const shape = schemas.map(({ id, fields }) => [
    id ?? null,
    fields.map(({ key, type }) => `${key} ${type}`).sort(),
  ]);
  return `csv-importer:draft:${namespace}:${hashOf(JSON.stringify(shape)).toString(36)}`;
}

/** What a draft stores of the state. It has the latest mapping, or the earlier one if the latest would drop edits. */
export function workOf(state: FlowState & Opened, file: Recipe['file']): Work {
  const { step, read, map, edits, review, ledger, importId } = state;
  const reviewed = edits && (review || edits.steps.length > 0) ? edits : undefined;
  const remapped =
    step === 'map' && map && (!reviewed || (review && carryOver(reviewed, reviewed.read, map).losses === 0));
  const steps = reviewed?.steps ?? [];
  const mapping = (remapped ? map.mapping : (reviewed?.mapping ?? map?.mapping)) ?? [];
  const known = new Set(map?.schema.fields.map(({ key }) => key));
  const removed = mapping.map(({ field }) => field).filter((key) => !known.has(key));
  const recipe: Recipe = {
    version: RECIPE_VERSION,
    file,
    schemaId: map?.schema.id,
    read: reviewed?.read ?? read,
    addedFields: [...(map?.addedFields ?? []), ...removed],
    mapping,
    operations: steps.flat(),
  };
  return plainCopy({
    importId,
    step: reviewed && !remapped ? 'review' : map ? 'map' : 'header',
    recipe,
    stepSizes: steps.map(({ length }) => length),
    send: ledger,
  });
}

export function stepsOf({ recipe, stepSizes }: Work): Operation[][] {
  const left = [...recipe.operations];
  return [...stepSizes.map((size) => left.splice(0, size)), left].filter(({ length }) => length > 0);
}
