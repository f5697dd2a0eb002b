// What to offer for a problem: its different values, and the fix that mends the most of them.
import { hasError, type FieldPipeline } from '../../check/field-pipeline.js';
import type { Reshape } from '../../recipe/recipe.js';
import { isEditable } from '../../schema/access.js';
import { typeOf } from '../../schema/field-types.js';
import type { Fix } from '../fix.js';
import type { IssueGroup } from '../problems.js';
import { countValues, type ValueCount } from '../values.js';
import { mendedBy, suggestions, type Target } from './cell-fixes.js';
import { planRepair } from './repair.js';

const ROWS_TRIED = 2000;
const MOST_LISTED = 200;
const VALID_SAMPLE = 50;
/** Taking one of these off a number would change its size. */
const MULTIPLE = /^(?:k|mi?[ol]|mn|mm|mr?d|mia|b[inl]|t[sh][do]|taus|hund|doz|dut|lakh|crore|ts|milyon|bin)/i;

export interface Advice {
  values: ValueCount[];
  hasMore: boolean;
  recommended?: Fix;
}

export async function advise(target: Target, group: IssueGroup): Promise<Advice> {
  const { rows, forms, indexes, task } = target;
  const { id: problem, fields, code, origin } = group;
  const tried = { ...target, indexes: indexes.subarray(0, ROWS_TRIED) };
  const none = { values: [], hasMore: false };
  if (origin === 'record') {
    const { count } = await planRepair(rows, forms, tried.indexes, task);
    return count > 0 ? { ...none, recommended: { action: 'repair', problem } } : none;
  }
  if (fields.length !== 1 || code === 'required' || code === 'requireOne') return none;

  const [position] = rows.positionsOf(fields);
  const { values, hasMore } = await countValues(rows, forms, position, indexes, task);
  const advice: Advice = {
    values: values.slice(0, MOST_LISTED),
    hasMore: hasMore || values.length > MOST_LISTED,
  };
  if (code === 'unique' || code === 'rejected' || !isEditable(rows.fields[position])) return advice;

  const [field] = fields;
  const pipeline = rows.pipelines[position];
  let most = (await suggestions(tried, position)).indexes.length;
  if (most > 0) advice.recommended = { action: 'suggest', problem };
  for (const reshape of await likelyReshapes(pipeline, code, values)) {
    const { length } = (await mendedBy(tried, position, reshape)).indexes;
    if (length > most) [most, advice.recommended] = [length, { ...reshape, field, problem }];
  }
  const unit = typeOf(pipeline.field).kind === 'number' && commonUnit(values);
  if (unit) advice.recommended ??= { action: 'replace', field, find: unit, replace: '', problem };
  return advice;
}

/** What would make a text like the valid ones in its column. Digits are never made up, but for leading zeros. */
async function likelyReshapes(
  pipeline: FieldPipeline,
  code: string,
  values: ValueCount[],
): Promise<Reshape[]> {
  const { field, column } = pipeline;
  if (typeOf(field).kind !== 'text') return [];
  if (code === 'maxLength') return field.maxLength ? [{ action: 'cut', length: field.maxLength }] : [];
  if (code !== 'pattern' && code !== 'minLength') return [];
  const texts = [
    field.example ?? '',
    ...(column?.firstCells() ?? []).slice(0, VALID_SAMPLE).map(({ text }) => text),
  ];
  const cells = await pipeline.readEdits(texts);
  const valid = texts.filter((text, at) => text && !hasError(cells[at]));
  const shared = (part: (text: string) => string | undefined): string | undefined => {
    const parts = new Set(valid.map(part));
    return parts.size === 1 ? [...parts][0] : undefined;
  };
  const [prefix, suffix] = [/^\D+(?=\d)/, /(?<=\d)\D+$/].map((end) => shared((text) => end.exec(text)?.[0]));
  const length = Number(shared((text) => String(text.length)) ?? field.minLength);
  const reshapes: Reshape[] = [{ action: 'uppercase' }, { action: 'lowercase' }];
  if (prefix) reshapes.push({ action: 'prefix', text: prefix });
  if (suffix) reshapes.push({ action: 'suffix', text: suffix });
  const areDigits = (text: string): boolean => /^\d+$/.test(text);
  if (length < 100 && valid.every(areDigits) && values.some(({ text }) => areDigits(text)))
    reshapes.push({ action: 'pad', text: '0', length });
  return reshapes;
}

/** The one word that follows the numbers, as in "12 pcs". With two, they may be different units. */
function commonUnit(values: ValueCount[]): string | undefined {
  const words = values.map(({ text }) => /^-?[\d.,]+ (\p{L}{2,}\.?)$/u.exec(text)?.[1]);
  const [unit, other] = new Set(words.filter(Boolean));
  return unit && !other && !MULTIPLE.test(unit) ? unit : undefined;
}
