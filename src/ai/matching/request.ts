import { isRecord } from '../../engine/shape.js';
import type { MatchRequest } from '../../flow/api/hooks.js';
import {
  emptySamples,
  entriesOf,
  fieldBasics,
  firstTexts,
  firstThatFits,
  invalid,
  shortText,
  wholeNumber,
} from '../request.js';

const MOST_SAMPLES = 3;

type Column = MatchRequest['columns'][number];
type Field = MatchRequest['fields'][number];

/** A copy of an untrusted request, with only the known properties and of a bounded size. */
export function boundedRequest(request: unknown): MatchRequest {
  if (!isRecord(request)) throw invalid('the request', 'an object with columns and fields');
  const full = {
    columns: entriesOf(request.columns, 'columns', columnOf),
    fields: entriesOf(request.fields, 'fields', fieldOf),
  };
  return firstThatFits([full, withoutSamples(full)]);
}

export function withoutSamples({ columns, fields }: MatchRequest): MatchRequest {
  return { columns: emptySamples(columns), fields };
}

function columnOf({ index, header, samples }: Record<string, unknown>, path: string): Column {
  return {
    index: wholeNumber(index, `${path}.index`),
    header: shortText(header, `${path}.header`),
    samples: firstTexts(samples, `${path}.samples`, MOST_SAMPLES),
  };
}

function fieldOf(field: Record<string, unknown>, path: string): Field {
  const { description } = field;
  return {
    ...fieldBasics(field, path),
    ...(description !== undefined && { description: shortText(description, `${path}.description`) }),
  };
}
