// The fixes that have to look at each cell before they know their operations.
import { hasError } from '../../check/field-pipeline.js';
import type { ReadBatch, Rows } from '../../check/rows.js';
import { replacer } from '../../recipe/changes.js';
import type { Operation, Replacement, Reshape } from '../../recipe/recipe.js';
import { reshaper } from '../../recipe/reshape.js';
import { typeOf } from '../../schema/field-types.js';
import type { Task } from '../../task.js';
import { Flagged } from '../../values/cell.js';
import type { Forms } from '../forms/forms.js';
import { fixSuggester } from '../suggest.js';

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

export function suggestions(target: Target, position: number): Promise<Settings> {
  const pipeline = target.rows.pipelines[position];
  const { field, mapping } = pipeline;
  const meant = fixSuggester(field, new Map(mapping.values));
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

export function fillings(target: Target, position: number, from: string | number): Promise<Settings> {
  const { rows, forms, tidy } = target;
  const other = typeof from === 'string' ? rows.positionsOf([from]).at(0) : undefined;
  const pipeline = rows.pipelines[position];
  const textAt = ({ block, records, columns }: ReadBatch, at: number): string => {
    if (other === undefined) return typeof from === 'number' ? tidy(block.cell(records[at], from)) : '';
    const cell = columns[other].cells[at];
    const { kind } = typeOf(rows.fields[other]);
    const isExact = (kind === 'number' || kind === 'moment') && kind === typeOf(pipeline.field).kind;
    return isExact ? rows.pipelines[other].shown(cell) : forms.shown(other, cell);
  };
  return collect(target, other === undefined ? [position] : [position, other], (batch) => {
    const texts = batch.columns[position].cells.map((cell, at) =>
      pipeline.shown(cell) ? '' : textAt(batch, at),
    );
    const form = pipeline.transformsText ? undefined : forms.at(position);
    return (form?.read(texts, true)[0] ?? texts).map((text) => text || undefined);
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
      const seen = (isValue ? [form.show(exact), form.edit?.(exact) ?? ''] : [exact]).map(spaced);
      const text = seen.find((each) => replaceShown(each) !== each);
      const result = text === undefined ? undefined : form.read([replaceShown(text)], !isValue)[0][0];
      isSame &&= replace(exact).trim() === (result ?? exact).trim();
      return result;
    }),
  );
  return isSame ? undefined : found;
}
