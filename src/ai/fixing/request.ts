import type { FixRequest } from '../../engine/review/fix.js';
import { isRecord } from '../../engine/shape.js';
import {
  anyText,
  emptySamples,
  entriesOf,
  fieldBasics,
  firstTexts,
  firstThatFits,
  invalid,
  LONGEST_TEXT,
  shortText,
  wholeNumber,
  wholeText,
} from '../request.js';

const LONGEST_INSTRUCTION = 2000;
/** An id may be made of a field's key and more. */
const LONGEST_ID = 500;
const MOST_SAMPLES = 5;
const MOST_OPTIONS = 100;

type Field = FixRequest['fields'][number];
type Problem = FixRequest['problems'][number];

/** A copy of an untrusted request, with only the known properties and of a bounded size. */
export function boundedFixRequest(request: unknown): FixRequest {
  if (!isRecord(request)) throw invalid('the request', 'an object with instruction, fields and problems');
  const full = {
    // Never cut: its end may be "except for...".
    instruction: wholeText(request.instruction, 'instruction', LONGEST_INSTRUCTION),
    fields: entriesOf(request.fields, 'fields', fieldOf),
    problems: entriesOf(request.problems, 'problems', problemOf, 0),
  };
  return firstThatFits([full, withoutSamples(full)]);
}

export function withoutSamples({ instruction, fields, problems }: FixRequest): FixRequest {
  return { instruction, fields: emptySamples(fields), problems: emptySamples(problems) };
}

function fieldOf(field: Record<string, unknown>, path: string): Field {
  return {
    ...fieldBasics(field, path),
    ...(field.options !== undefined && { options: optionsOf(field.options, `${path}.options`) }),
    samples: firstTexts(field.samples, `${path}.samples`, MOST_SAMPLES),
  };
}

/** A long option is left out, since a model would write the cut one into cells. */
function optionsOf(options: unknown, path: string): string[] {
  return firstTexts(options, path, MOST_OPTIONS, anyText).filter((option) => option.length <= LONGEST_TEXT);
}

function problemOf({ id, field, code, count, samples }: Record<string, unknown>, path: string): Problem {
  return {
    id: wholeText(id, `${path}.id`, LONGEST_ID),
    field: field === null ? null : wholeText(field, `${path}.field`),
    code: shortText(code, `${path}.code`),
    count: wholeNumber(count, `${path}.count`),
    samples: firstTexts(samples, `${path}.samples`, MOST_SAMPLES),
  };
}
