import type { FieldReading } from '../check/convention-finder.js';
import { hasError, type FieldPipeline } from '../check/field-pipeline.js';
import type { TableSample } from '../check/sample.js';
import { shortened } from './preview.js';

const ROWS_SEARCHED = 100;
const SAMPLES = 3;

/** What one field would get from its mapping. */
export interface FieldPreview {
  field: string;
  /** Different values from the first rows, as they will be imported. */
  samples: { text: string; valid: boolean }[];
  reading?: FieldReading;
}

export async function previewField(
  pipeline: FieldPipeline,
  { batches }: TableSample,
  reading: FieldReading | undefined,
): Promise<FieldPreview> {
  const samples = new Map<string, boolean>();
  for (const { block, records } of batches.slice(0, 1)) {
    const { cells } = await pipeline.read(block, records.slice(0, ROWS_SEARCHED));
    for (const cell of cells) {
      const text = shortened(pipeline.shown(cell));
      if (text && samples.size < SAMPLES) samples.set(text, !hasError(cell));
    }
  }
  return {
    field: pipeline.field.key,
    samples: [...samples].map(([text, valid]) => ({ text, valid })),
    reading,
  };
}
