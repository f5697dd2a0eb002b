// The fixes that have to look at each cell before they know their operations.
import { hasError } from '../../check/field-pipeline.js';
import type { ReadBatch, Rows } from '../../check/rows.js';
import { replacer } from '../../recipe/changes.js';
import type { Operation, Replacement, Reshape } from '../../recipe/recipe.js';
import { reshaper } from '../../recipe/reshape.js';
import { typeOf } from '../../schema/field-types.js';
import type { Task } from '../../task.js';
import { unmatchedChoices } from '../../types/choice.js';
import { Flagged } from '../../values/cell.js';
import { formOf, type Forms } from '../forms/forms.js';
import { referredBy } from '../referred.js';
import { fixSuggester } from '../suggest.js';

const EVIDENCE_ROWS = 500;
const PLAIN_FORMS = { locale: 'en', browser: 'en', yes: 'true', no: 'false' };

/** The rows that a fix is for, and the means to read them. */
export interface Target {
  rows: Rows;
  forms: Forms;
  /** Rising. */
  indexes: Uint32Array;
  /** Trims a cell of the file. */
  tidy: (text: string) => string;
  /** Whether text to find is exact, and not as the grid shows it. */
  isExact?: boolean;
  task: Task;
}

/** New texts for some cells of one field. */
export interface Settings {
  indexes: number[];
  texts: string[];
}

type NewTexts = (string | undefined)[];

async function collect(
  { rows, indexes, task }: Target,
  positions: number[],
  textsFor: (batch: ReadBatch) => NewTexts | Promise<NewTexts>,
): Promise<Settings> {
  const found: Settings = { indexes: [], texts: [] };
  for await (const batch of rows.each(indexes, task, positions)) {
    // Copies, since a slice would keep its whole block in memory.
    structuredClone(await textsFor(batch)).forEach((text, at) => {
      if (text === undefined) return;
      found.indexes.push(batch.indexes[at]);
      found.texts.push(text);
    });
  }
  return found;
}

export function setting({ rows }: Target, position: number, { indexes, texts }: Settings): Operation {
  return {
    type: 'set',
    rows: rows.index.rowSetOf(Uint32Array.from(indexes)),
    texts: { [rows.fields[position].key]: texts },
  };
}

/** Only the texts that the field's own rules accept. */
function accepted(
  target: Target,
  position: number,
  textsFor: (batch: ReadBatch) => string[],
): Promise<Settings> {
  return collect(target, [position], async (batch) => {
    const texts = textsFor(batch);
    const cells = await target.rows.pipelines[position].readEdits(texts);
    return texts.map((text, at) => (text && !hasError(cells[at]) ? text : undefined));
  });
}

export async function suggestions(target: Target, position: number): Promise<Settings> {
  const pipeline = target.rows.pipelines[position];
  const { field, mapping } = pipeline;
  const ofType = fixSuggester(field, new Map(mapping.values));
  const referred = await referredBy(target.rows, position, target.task);
  const meant = (text: string): string | undefined => referred?.suggest(text) ?? ofType(text);
  // A column whose answers are swapped still has its own answer where it could not be read.
  const isSwapped = field.type === 'boolean' && mapping.negate;
  const suggest = (text: string): string | undefined => {
    const fixed = meant(text);
    return fixed && isSwapped ? String(fixed === 'false') : fixed;
  };
  return accepted(target, position, ({ columns }) =>
    columns[position].cells.map(
      (cell) =>
        (cell instanceof Flagged && cell.suggestion) ||
        (hasError(cell) && suggest(pipeline.shown(cell))) ||
        '',
    ),
  );
}

/** The cells with an error that a reshape makes valid. */
export function mendedBy(target: Target, position: number, reshape: Reshape): Promise<Settings> {
  const [pipeline, change] = [target.rows.pipelines[position], reshaper(reshape)];
  return accepted(target, position, ({ columns }) =>
    columns[position].cells.map((cell, at) =>
      hasError(cell) ? change(pipeline.input(columns[position], at)) : '',
    ),
  );
}

/** The cells that have this exact text. */
export function holding(target: Target, position: number, text: string): Promise<Settings> {
  const pipeline = target.rows.pipelines[position];
  return collect(target, [position], ({ columns }) =>
    columns[position].cells.map((cell) => (pipeline.shown(cell) === text ? text : undefined)),
  );
}

/** The items of these cells, or of those with `only` this text, that are neither options nor matched to one. */
export async function newValuesIn(
  { rows, indexes, task }: Target,
  position: number,
  only?: string,
): Promise<string[]> {
  const pipeline = rows.pipelines[position];
  const unmatched = unmatchedChoices(pipeline.field);
  const items = new Set<string>();
  for await (const { columns } of rows.each(indexes, task, [position])) {
    for (const cell of columns[position].cells) {
      const text = cell instanceof Flagged && cell.unreadable ? pipeline.shown(cell) : '';
      if (text && text === (only ?? text))
        for (const item of unmatched(text)) if (!items.has(item)) items.add(structuredClone(item));
    }
  }
  const values = [...items];
  const cells = await pipeline.readEdits(values);
  return values.filter((_, at) => cells[at] instanceof Flagged && cells[at].unreadable);
}

/** The other column may spell numbers and dates in its own way. Where that cannot be told, a cell is left empty. */
export async function fillings(target: Target, position: number, from: string | number): Promise<Settings> {
  const { rows, forms, tidy, task } = target;
  const other =
    typeof from === 'string' ? rows.positionsOf([from]).find((at) => !rows.fields[at].hidden) : undefined;
  const pipeline = rows.pipelines[position];
  const { kind } = typeOf(pipeline.field);
  const isExact =
    other !== undefined &&
    (kind === 'number' || kind === 'moment') &&
    kind === typeOf(rows.fields[other]).kind;
  const textsOf = ({ block, records, columns }: ReadBatch): string[] => {
    if (other === undefined)
      return records.map((record) => (typeof from === 'number' ? tidy(block.cell(record, from)) : ''));
    return columns[other].cells.map((cell) =>
      isExact ? rows.pipelines[other].shown(cell) : forms.shown(other, cell),
    );
  };
  const positions = other === undefined ? [position] : [position, other];
  const form =
    isExact || pipeline.transformsText ? undefined : (forms.at(position) ?? formOf(pipeline, PLAIN_FORMS));
  const evidence: string[] = [];
  const first = Array.from(
    { length: form ? Math.min(rows.index.count, EVIDENCE_ROWS) : 0 },
    (_, index) => index,
  );
  for await (const batch of rows.each(first, task, positions)) evidence.push(...textsOf(batch));
  return collect(target, positions, (batch) => {
    const [way, ...others] = form?.read([...textsOf(batch), ...evidence], true) ?? [textsOf(batch)];
    return batch.columns[position].cells.map((cell, at) =>
      pipeline.shown(cell) || others.some((each) => each[at] !== way[at]) ? undefined : way[at] || undefined,
    );
  });
}

/**
 * A replacement in what the grid shows. Gives nothing where replacing in the exact texts comes to the same,
 * since one small operation then says it all.
 */
export async function replacedInForm(
  target: Target,
  position: number,
  replacement: Replacement,
): Promise<Settings | undefined> {
  const { rows, forms } = target;
  const [pipeline, form] = [rows.pipelines[position], forms.at(position)];
  if (!form || target.isExact || pipeline.transformsText) return undefined;
  const spaced = (text: string): string => text.replace(/[\u00a0\u202f]/g, ' ');
  const [replace, replaceShown] = [
    replacer(replacement),
    replacer({ ...replacement, find: spaced(replacement.find) }),
  ];
  let isSame = true;
  const found = await collect(target, [position], ({ columns }) =>
    columns[position].cells.map((cell) => {
      const exact = pipeline.shown(cell);
      const isValue = forms.of(position, cell) !== undefined;
      // Digits are replaced without their grouping, which would otherwise end up as a decimal mark.
      const seen = (isValue ? [form.edit?.(exact) ?? '', form.show(exact)] : [exact]).map(spaced);
      const text = seen.find((each) => replaceShown(each) !== each);
      let result = text === undefined ? undefined : replaceShown(text);
      const group =
        isValue && text === seen[1] && form.edit
          ? /\d(\D)\d/.exec(spaced(form.show('1000000')))?.[1]
          : undefined;
      if (result !== undefined)
        result = form.read([group ? result.replaceAll(group, '') : result], !isValue)[0][0];
      isSame &&= replace(exact).trim() === (result ?? exact).trim();
      return result;
    }),
  );
  return isSame ? undefined : found;
}
