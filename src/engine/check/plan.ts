import { columnsOf, type FieldMapping } from '../recipe/recipe.js';
import type { PlainField, PlainSchema } from '../schema/types.js';

/** One round of the host's checks. Each sees what those before it set. */
export type Stage =
  | { type: 'column'; field: string }
  | { type: 'rows' }
  | { type: 'validators'; fields: string[] }
  /** With `again`, only for the rows that the stages since the first have changed. */
  | { type: 'existing'; again?: boolean };

/** What to make of a table. */
export interface Plan {
  schema: PlainSchema;
  mapping: FieldMapping[];
  locale?: string;
  /** In which to spell out what a date or number would mean. */
  language?: string;
  stages?: Stage[];
  /** The most texts that a lookup is asked about at once. */
  batchSize?: number;
  /** Whether rows with errors are imported too, and so count towards the totals. */
  includeInvalid?: boolean;
  /** Whether an empty cell clears what an existing record has. */
  clearsBlanks?: boolean;
  /** By the key of a field that refers to another schema: the values there, and what that field and table are called. */
  referred?: Record<string, { values: string[]; label: string; table: string }>;
}

export interface MappedField {
  field: PlainField;
  mapping: FieldMapping;
  /** Only there for a hook or the user to fill: rows lack it until they do. */
  latent?: boolean;
}

export function hasSource(mapping: FieldMapping | undefined): mapping is FieldMapping {
  return mapping !== undefined && (mapping.columns.length > 0 || Boolean(mapping.fixed));
}

function withPattern(field: PlainField, { conventions }: FieldMapping): PlainField {
  const format = field.type.startsWith('date') && conventions?.datePattern;
  return format ? { ...field, format } : field;
}

/** The fields that rows can have, in the schema's order. */
export function mappedFields({ schema, mapping, stages = [] }: Plan): MappedField[] {
  const byField = new Map(mapping.map((entry) => [entry.field, entry]));
  const hookCanFill = stages.some(({ type }) => type === 'rows');
  const isMapped = (key: string): boolean => hasSource(byField.get(key));
  // What a rule may ask for needs cells, for the user to fill.
  const asked = (schema.rules ?? []).flatMap(({ field, required, requireOne = [], when = {} }) => {
    const mayApply = Object.keys(when).every(
      (key) =>
        isMapped(key) ||
        schema.fields.some((each) => each.key === key && (each.computed || each.default !== undefined)),
    );
    return !mayApply || requireOne.some(isMapped) ? [] : required ? [field] : requireOne;
  });
  const mayBeStored = updatesRecords({ schema, mapping });
  return schema.fields.flatMap((field) => {
    const entry = byField.get(field.key);
    const byHand = entry?.byHand;
    if (hasSource(entry)) return [{ field: withPattern(field, entry), mapping: entry }];
    // The user cannot be asked for a hidden field's column, so its rows say that it is missing.
    const latent = field.default === undefined && !field.computed && !(field.hidden && field.required);
    if (latent && byHand) return [{ field, mapping: { field: field.key, columns: [], byHand }, latent }];
    return latent && !hookCanFill && !(field.required && mayBeStored) && !asked.includes(field.key)
      ? []
      : [{ field, mapping: { field: field.key, columns: [] }, latent }];
  });
}

/** Whether rows can be of existing records, which need no column for a required field. */
export function updatesRecords({ schema, mapping }: Pick<Plan, 'schema' | 'mapping'>): boolean {
  const isFilled = (key: string): boolean =>
    hasSource(mapping.find(({ field }) => field === key)) ||
    schema.fields.some((field) => field.key === key && (field.computed || field.default !== undefined));
  return schema.key?.every(isFilled) ?? false;
}

/** The required fields that nothing would fill. */
export function missingFields(plan: Plan): PlainField[] {
  if (updatesRecords(plan)) return [];
  const filled = new Set(mappedFields(plan).flatMap(({ field, latent }) => (latent ? [] : [field.key])));
  return plan.schema.fields.filter((field) => field.required && !filled.has(field.key));
}

/** The columns that no field took, leaving out those with neither header nor value. */
export function unusedColumns({
  mapping,
  filledColumns,
}: {
  mapping: FieldMapping[];
  filledColumns: number[];
}): number[] {
  const used = new Set(mapping.flatMap(columnsOf));
  return filledColumns.filter((column) => !used.has(column));
}
