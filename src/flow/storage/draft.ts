// The stored form of an import that is under way.
import { hashOf } from '../../engine/hash.js';
import { recipeShape, rowSetShape } from '../../engine/recipe/check.js';
import type { Operation, Recipe } from '../../engine/recipe/recipe.js';
import { versioned } from '../../engine/recipe/version.js';
import type { PlainSchema } from '../../engine/schema/types.js';
import { flag, listOf, objectWith, oneOf, text, whole } from '../../engine/shape.js';
import { reopened } from '../delivery/ledger-changes.js';
import { plainCopy } from '../host/setup.js';
import { carryOver } from '../state/edits.js';
import { hasSent, type Ledger } from '../state/ledger.js';
import type { FlowState, Opened } from '../state/state.js';

export const DRAFT_VERSION = 2;

/** Its file is stored beside it. */
export interface Draft {
  /** Version 1 lacks `madeFor`, `finished` and the optional parts of the ledger. */
  version: 1 | typeof DRAFT_VERSION;
  /** The id of the importer that wrote it last. An importer that finds another id there has lost the draft. */
  owner: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  expiresAt: number;
  hasFile: boolean;
  madeFor?: MadeFor;
  importId: string;
  step: 'header' | 'map' | 'review';
  recipe: Recipe;
  /** How many of the recipe's operations each Undo takes back. */
  stepSizes: number[];
  send?: Ledger;
  /** It reached the end, and is kept for rows that are unconfirmed or not yet downloaded. */
  finished?: boolean;
}

/** What tells the importer that made a draft from the others in its namespace. */
export interface MadeFor {
  /** A hash of the schemas' ids, keys and types, so that rewording a label changes nothing. */
  shape: string;
  keys: string[];
  /** The page's path. */
  path?: string;
}

export type Work = Pick<Draft, 'importId' | 'step' | 'recipe' | 'stepSizes' | 'send' | 'finished'>;

const entryShape = objectWith(
  { id: text, index: whole(0), count: whole(1), last: flag, rows: rowSetShape },
  { envelope: text, contents: text, refused: flag, changed: rowSetShape },
);

const ledgerShape = objectWith(
  {
    accepted: rowSetShape,
    held: listOf(entryShape),
    rejected: listOf(objectWith({ row: whole(1), message: text, after: whole(0) }, { field: text })),
    made: whole(0),
    madeInRound: whole(0),
    roundRejected: flag,
    steps: whole(0),
  },
  {
    unconfirmed: listOf(objectWith({ id: text, rows: rowSetShape }, { entry: entryShape })),
    hadPlainAnswer: flag,
    changed: whole(0),
    inserted: whole(0),
    updated: whole(0),
  },
);

export const draftShape = objectWith(
  {
    version: oneOf(1, DRAFT_VERSION),
    owner: text,
    savedAt: whole(0),
    expiresAt: whole(0),
    hasFile: flag,
    importId: text,
    step: oneOf('header', 'map', 'review'),
    recipe: recipeShape,
    stepSizes: listOf(whole(1)),
  },
  {
    madeFor: objectWith({ shape: text, keys: listOf(text) }, { path: text }),
    send: ledgerShape,
    finished: flag,
  },
);

export function madeFor(schemas: PlainSchema[]): MadeFor {
  const shape = schemas.map(({ id, fields }) => [
    id ?? null,
    fields.map(({ key, type }) => `${key} ${type}`).sort(),
  ]);
  return {
    shape: hashOf(JSON.stringify(shape)).toString(36),
    keys: [...new Set(schemas.flatMap(({ fields }) => fields.map(({ key }) => key)))],
    path: globalThis.location?.pathname,
  };
}

/** Whether a draft is this importer's, even if its schema has changed since. */
export function isFor(
  { madeFor: then, recipe }: { madeFor?: MadeFor; recipe: { schemaId?: string } },
  schemas: PlainSchema[],
): boolean {
  const now = madeFor(schemas);
  // One of version 1 is found only under the key of its own shape.
  if (!then || then.shape === now.shape) return true;
  if (recipe.schemaId !== undefined) return schemas.some(({ id }) => id === recipe.schemaId);
  const shared = then.keys.filter((key) => now.keys.includes(key)).length;
  const isSimilar = shared * 2 >= new Set([...then.keys, ...now.keys]).size;
  return isSimilar && then.path === now.path && schemas.some(({ id }) => id === undefined);
}

/** What a draft stores of the state. It has the latest mapping, or the earlier one if the latest would drop edits. */
export function workOf(state: FlowState & Opened, file: Recipe['file']): Work {
  const { step, read, map, edits, review, ledger, importId } = state;
  const reviewed = edits && (review || ledger || edits.steps.length > 0) ? edits : undefined;
  const remapped =
    step === 'map' && map && (!reviewed || (review && carryOver(reviewed, reviewed.read, map).losses === 0));
  const steps = reviewed?.steps ?? [];
  const mapping = (remapped ? map.mapping : (reviewed?.mapping ?? map?.mapping)) ?? [];
  const recipe = versioned({
    file,
    schemaId: map?.schema.id,
    read: reviewed?.read ?? { ...read, edition: state.preview.reading.edition },
    addedFields: map?.addedFields ?? [],
    existing: map?.existing,
    mapping,
    operations: steps.flat(),
  });
  const finished =
    state.step === 'done'
      ? { finished: true, send: state.awaitsDownload ? undefined : ledger && reopened(ledger) }
      : {};
  return plainCopy({
    importId,
    step: reviewed && !remapped ? 'review' : map ? 'map' : 'header',
    recipe,
    stepSizes: steps.map(({ length }) => length),
    send: ledger,
    ...finished,
  });
}

export function stepsOf({ recipe, stepSizes }: Work): Operation[][] {
  const left = [...recipe.operations];
  return [...stepSizes.map((size) => left.splice(0, size)), left].filter(({ length }) => length > 0);
}

/** Whether dropping it would lose corrections, or the knowledge of which rows have been sent. */
export function isWorthKeeping({ stepSizes, send }: Draft): boolean {
  return stepSizes.length > 0 || hasSent(send);
}
