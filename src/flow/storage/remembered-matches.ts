import { splitShape } from '../../engine/recipe/check.js';
import type { FieldMapping } from '../../engine/recipe/recipe.js';
import { isRecord, listOf, objectWith, oneOf, text, textPair } from '../../engine/shape.js';
import type { Context } from '../context.js';
import { presetShape } from '../presets/check.js';
import { presetOf } from '../presets/make.js';
import type { Preset } from '../presets/preset.js';
import { isMapped, type MapState } from '../state/state.js';

const VERSION = 2;
/** Enough for one user's files from several programs. */
const SOURCES_KEPT = 10;
const VALUES_KEPT = 2000;

/** Columns go by name, since the next file may order them otherwise. Fixed values belong to one file. */
export interface RememberedSource extends Pick<FieldMapping, 'join' | 'split' | 'transform'> {
  columns: string[];
}

export interface RememberedField {
  key: string;
  /** The latest first. */
  sources: RememberedSource[];
  /** Columns that were suggested and turned down. */
  refused: string[];
  values: [string, string][];
}

/** Version 1 is the same without `presets`. */
const stored = objectWith(
  {
    version: oneOf(1, VERSION),
    fields: listOf(
      objectWith({
        key: text,
        sources: listOf(
          objectWith({ columns: listOf(text) }, { join: text, split: splitShape, transform: text }),
        ),
        refused: listOf(text),
        values: listOf(textPair),
      }),
    ),
  },
  { presets: listOf(presetShape) },
);

interface Memory {
  /** Field by field, for a file that no preset fits. */
  fields: RememberedField[];
  /** The latest first. */
  presets: Preset[];
}

/** The matches that users confirmed for one schema. A store that fails only costs the user some clicks. */
export class RememberedMatches {
  private readonly key?: string;

  constructor(
    private readonly context: Context,
    schemaIndex: number,
  ) {
    const schema = context.setup.schemas[schemaIndex];
    const { remember } = context.setup.options;
    const name =
      schema.id ??
      schema.fields
        .map(({ key }) => key)
        .sort()
        .join();
    if (remember !== undefined) this.key = `csv-importer:matches:${JSON.stringify([remember, name])}`;
  }

  recall(): Memory {
    const data = this.load();
    return { fields: [], presets: [], ...(!stored(data, '') && (data as Partial<Memory>)) };
  }

  keep({ schema, mapping, matches, names }: MapState, hasHeader: boolean): void {
    const suggested = new Map(matches.map(({ field, column }) => [field, column]));
    const data = this.load();
    if (!this.key || (isRecord(data) && Number(data.version) > VERSION)) return;
    const { state } = this.context.store;
    const { fields, presets: earlier } = this.recall();
    let presets = earlier;
    if (hasHeader && isMapped(state)) {
      const preset = presetOf(state);
      // A value for all rows belongs to one file.
      for (const field of preset.fields) delete field.fixed;
      const headers = ({ columns }: Preset): string => JSON.stringify(columns.toSorted());
      presets = [preset, ...earlier.filter((each) => headers(each) !== headers(preset))].slice(
        0,
        SOURCES_KEPT,
      );
    }
    const known = new Map(fields.map((field) => [field.key, field]));
    for (const { key, type } of schema.fields) {
      const field = known.get(key) ?? { key, sources: [], refused: [], values: [] };
      const entry = mapping.find((each) => each.field === key) ?? { field: key, columns: [] };
      const values = [...new Map([...field.values, ...(entry.values ?? [])])].slice(-VALUES_KEPT);
      // A source cannot say that yes and no are swapped, and the column alone would give the opposite.
      const isSwapped = type === 'boolean' && entry.negate;
      known.set(key, {
        ...field,
        ...(hasHeader &&
          (isSwapped
            ? withSource(field, { field: key, columns: [] }, names)
            : withSource(field, entry, names, suggested.get(key)))),
        values,
      });
    }
    try {
      this.context.environment
        .storage?.()
        .setItem(this.key, JSON.stringify({ version: VERSION, fields: [...known.values()], presets }));
    } catch {
      // Full or blocked.
    }
  }

  private load(): unknown {
    try {
      return this.key && JSON.parse(this.context.environment.storage?.().getItem(this.key) ?? 'null');
    } catch {
      return undefined;
    }
  }
}

function withSource(
  field: RememberedField,
  { columns, join, split, transform }: FieldMapping,
  names: string[],
  suggested?: number,
): Pick<RememberedField, 'sources' | 'refused'> {
  const chosen = columns.map((column) => names[column]);
  const turnedDown = suggested === undefined || columns.includes(suggested) ? [] : [names[suggested]];
  const refused = [...new Set([...turnedDown, ...field.refused])].filter((name) => !chosen.includes(name));
  // Sources that this file also has were not chosen, so they are forgotten.
  const others = field.sources.filter((source) => !source.columns.every((name) => names.includes(name)));
  const sources = chosen.length > 0 ? [{ columns: chosen, join, split, transform }, ...others] : others;
  return { sources: sources.slice(0, SOURCES_KEPT), refused: refused.slice(0, SOURCES_KEPT) };
}
