import type { FieldPipeline } from '../../check/field-pipeline.js';
import { isChoice, typeOf } from '../../schema/field-types.js';
import { readerOf } from '../../types/readers.js';
import { Flagged, type Cell } from '../../values/cell.js';
import { choiceForm } from './choices.js';
import { dateForm } from './dates.js';
import type { Form, FormSettings } from './form.js';
import { numberForm } from './numbers.js';

/** What some typed texts come to. */
export interface Typed {
  /** Their exact texts, for each way to read them, the likeliest first. */
  ways: string[][];
  /** Where there are several: the first text on which they differ, and what each way makes of it. */
  question?: { text: string; meanings: string[] };
}

/** The forms of a table's fields, by position. Without settings every text is exact, as programs want it. */
export class Forms {
  private readonly forms: (Form | undefined)[];

  constructor(
    private readonly pipelines: FieldPipeline[],
    settings?: FormSettings,
  ) {
    this.forms = pipelines.map((pipeline) => settings && formOf(pipeline, settings));
  }

  at(position: number): Form | undefined {
    return this.forms[position];
  }

  /** Text that could not be read is shown as it is. */
  of(position: number, cell: Cell): Form | undefined {
    return cell === null || (cell instanceof Flagged && (cell.unreadable || cell.value === null))
      ? undefined
      : this.forms[position];
  }

  shown(position: number, cell: Cell): string {
    const exact = this.pipelines[position].shown(cell);
    return this.of(position, cell)?.show(exact) ?? exact;
  }

  typed(position: number, texts: string[]): Typed {
    // Text that is transformed is in the file's form, and follows its column.
    const form = this.pipelines[position].transformsText ? undefined : this.forms[position];
    const ways = form?.read(texts) ?? [texts];
    if (ways.length === 1) return { ways };
    const at = ways[0].findIndex((text, place) => text !== ways[1][place]);
    const meanings = ways.map((way) => form?.spell?.(way[at]) ?? way[at]);
    return { ways, question: { text: texts[at], meanings } };
  }
}

export function formOf(pipeline: FieldPipeline, settings: FormSettings): Form | undefined {
  const { field } = pipeline;
  const { kind } = typeOf(field);
  if (isChoice(field)) return choiceForm(field, settings);
  const reader = readerOf(field);
  const options = reader.options?.(settings.language ?? settings.locale);
  if (options) return choiceForm({ ...field, options }, settings);
  const show = reader.show?.(field);
  if (kind === 'number') {
    const form = numberForm(pipeline, settings);
    return show ? { show, spell: show, read: form.read } : form;
  }
  if (show) return { show, edit: (exact) => exact, read: (texts) => [texts] };
  // An `outputFormat` is the site's own way to write dates, and may not hold a whole one.
  return kind === 'moment' && field.type !== 'time' && !field.outputFormat
    ? dateForm(pipeline, settings)
    : undefined;
}
