import { typeOf } from '../schema/field-types.js';
import { refuseSchema } from '../schema/refuse.js';
import type { PlainField, Value } from '../schema/types.js';
import { Flagged, type Cell, type CellReader, type ColumnContext, type Conventions } from '../values/cell.js';
import { conventionsOfFormat } from '../values/conventions/readings.js';
import { patternWriter } from '../values/dates/date-pattern.js';
import { GARBLED } from '../values/garbled.js';
import { doubtful, error, unreadable, warning, withIssues } from '../values/issues.js';
import { showValue } from '../values/show.js';
import { isReadLater, readerIfLoaded, readerOf } from './readers.js';
import { compileRules, orderOf } from './rules.js';
import type { Ordered } from './type-reader.js';

const HASH = 0x23;

/** As Excel and Google Sheets write them, and the commonest of Excel's translations. */
const SPREADSHEET_ERROR =
  /^#(?:N\/[AD]|NV|Н\/Д|(?:NAME|NOM|NOME|¿NOMBRE|ИМЯ)\?|¡?(?:DIV\/0|VALUE|REF|NUM|NULL|SPILL|CALC|ERROR|WERT|BEZUG|ZAHL|VALEUR|VALORE?|ЗНАЧ|ДЕЛ\/0|ССЫЛКА)!)$/;

/** Free text is flagged only as a spreadsheet's error or shortened number, or as garbled; all have one of these in them. */
export const SPREADSHEET_DAMAGE = new RegExp(`#|[eE]\\+|${GARBLED.source}`);

export const REQUIRED = error('required', 'cell.required');
const FORMULA_FAILED = error('spreadsheet-error', 'cell.spreadsheetError');
const UNCALCULATED = warning('uncalculated', 'cell.uncalculated');

/** A value from the schema, as a value of the field's type. No file's spelling applies to it. */
function readSetting(
  field: PlainField,
  property: 'default' | 'min' | 'max',
  path: string,
): Value | undefined {
  const { type, options } = field;
  const given = field[property] ?? null;
  const text = showValue(field, given);
  if (!text) return undefined;
  // Options that a function loads are not there to check against yet.
  if (typeOf(field).rules.includes('options') && !options?.length) return given;

  // The builder checks a schema without the readers that are fetched.
  if (!readerIfLoaded(field)) return property === 'default' ? given : undefined;

  const cell = readerOf(field).read(
    { ...field, format: undefined, outputFormat: undefined },
    { conventions: {} },
  )(text, 'edit');
  const value = cell instanceof Flagged ? cell.value : cell;
  const isRead =
    cell instanceof Flagged
      ? !cell.unreadable && !(property === 'default' && cell.issues[0].level === 'error')
      : cell !== null;
  const isAlike =
    typeof given === 'string' || typeof given === (type === 'decimal' ? 'number' : typeof value);
  if (!isRead || !isAlike) {
    const fix = options ? "Use an option's value." : 'Write it as the field delivers it.';
    refuseSchema(`${path}.${property}`, `${JSON.stringify(given)} does not fit type "${type}". ${fix}`);
  }
  const isLastDay = property === 'max' && type === 'datetime' && !text.includes(':');
  return isLastDay ? `${(value as string).slice(0, 10)}T23:59:59.999` : value;
}

/** `path` is where the schema says them. */
export function readSettings(
  field: PlainField,
  path = `fields["${field.key}"]`,
): { fallback: Value; min?: Ordered; max?: Ordered } {
  const min = readSetting(field, 'min', path) as Ordered | undefined;
  const max = readSetting(field, 'max', path) as Ordered | undefined;
  if (min !== undefined && max !== undefined && orderOf(field)(max, min)) {
    refuseSchema(`${path}.min`, 'must not be above max.');
  }
  return { fallback: readSetting(field, 'default', path) ?? null, min, max };
}

/** Whether the field takes any text, or none. */
export function isFreeText({ type, required, minLength, maxLength, pattern }: PlainField): boolean {
  return type === 'string' && !required && (minLength ?? maxLength ?? pattern) === undefined;
}

/** Throws `invalid-schema` if the field's default, min or max does not fit its type, or its country is unknown. */
export function checkFieldValues(field: PlainField): void {
  if (field.country) readerIfLoaded(field)?.read(field, { conventions: {} });
  readSettings(field);
}

/**
 * The reader for one column. `valueMatches` takes a file's text (of a multiselect, one item) to an option's
 * value, to 'true' or 'false', or to '' for empty.
 */
export function compileField(
  field: PlainField,
  conventions: Conventions,
  valueMatches?: ReadonlyMap<string, string>,
  context?: ColumnContext,
): CellReader {
  const byFormat = conventionsOfFormat(field);
  const spelling: Conventions = {
    dateOrder: conventions.dateOrder ?? byFormat.dateOrder,
    decimalMark: conventions.decimalMark ?? byFormat.decimalMark,
    percent: conventions.percent ?? byFormat.percent,
    monthNames: conventions.monthNames,
  };
  const { fallback, min, max } = readSettings(field);
  const readAlone = readerOf(field).read(field, {
    conventions: spelling,
    valueMatches,
    min,
    max,
    context,
  });
  const readType = context?.wrapReader?.(readAlone, field, context) ?? readAlone;
  // A phone number that waits for its row's country is not yet what the rules are about.
  const rules = typeof field.country === 'object' ? [] : compileRules(field, spelling, min, max);
  const write = field.outputFormat ? patternWriter(field.outputFormat) : undefined;
  const takesAnyText = typeOf(field).kind === 'text';

  function applyRules(value: Value): Cell {
    const delivered = write ? write(value as string) : value;
    let flagged: Flagged | undefined;
    for (const { holds, issue } of rules) {
      if (holds(value)) continue;
      flagged ??= new Flagged(delivered, [], false);
      flagged.issues.push(issue);
    }
    return flagged ?? delivered;
  }

  function readEmpty(): Cell {
    if (fallback === null) return field.required ? doubtful(null, REQUIRED) : null;
    // Each row gets a list of its own, since the host may change it.
    return applyRules(Array.isArray(fallback) ? [...fallback] : fallback);
  }

  return (text, kind) => {
    if (text === '') {
      return kind === 'uncalculated' ? withIssues(readEmpty(), [UNCALCULATED]) : readEmpty();
    }
    const cell = readType(text, kind);
    const isFlagged = typeof cell === 'object' && cell instanceof Flagged;
    // An option, or the user's match, may give #N/A a meaning.
    if (takesAnyText || isFlagged) {
      const isError = kind === 'error' || (text.charCodeAt(0) === HASH && SPREADSHEET_ERROR.test(text));
      if (isError) return unreadable(text, FORMULA_FAILED);
    }
    if (isFlagged)
      return cell.unreadable ? cell : withIssues(applyRules(cell.value), cell.issues, cell.suggestion);
    return cell === null ? readEmpty() : applyRules(cell);
  };
}

/** Takes a value that a rule names to the one text that the field delivers for it: `5` to `5.00`. */
export function deliveredText(field: PlainField, text: string): string {
  const cell = isReadLater(field) ? readerOf(field).read(field, { conventions: {} })(text, 'edit') : null;
  return cell === null || cell instanceof Flagged ? text : String(cell);
}

/** For a field with an `outputFormat`: takes a delivered text back to its ISO form, where it can. */
export function isoReader({
  key,
  label,
  type,
  outputFormat: format,
}: PlainField): ((text: string) => string) | undefined {
  if (!format) return undefined;
  const read = compileField({ key, label, type, transforms: [], format }, {});
  return (text) => {
    const iso = read(text, 'text');
    return typeof iso === 'string' ? iso : text;
  };
}
