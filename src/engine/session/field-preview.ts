import type { FieldReading } from '../check/convention-finder.js';
import { hasError, type FieldPipeline } from '../check/field-pipeline.js';
import { distinctMarkers, MOST_MARKERS } from '../check/money/ways.js';
import { sampleRows, type TableSample } from '../check/sample.js';
import { lookedUpForm } from '../review/looked-up-forms.js';
import { Flagged, type Cell } from '../values/cell.js';
import { shortened } from './preview.js';

const ROWS_SEARCHED = 100;
const SAMPLES = 3;

export interface Sample {
  text: string;
  valid: boolean;
  /** Absent where it is just the text. */
  value?: Exclude<Cell, Flagged>;
}

/** What one field would get from its mapping. */
export interface FieldPreview {
  field: string;
  /** Different values from the first rows, as they will be imported. */
  samples: Sample[];
  /** Whether most of the first values cannot be read as the field's type. */
  isUnreadable: boolean;
  reading?: FieldReading;
  /** The different values in its column of directions. */
  markers?: string[];
}

export async function previewField(
  pipeline: FieldPipeline,
  sample: TableSample,
  reading: FieldReading | undefined,
): Promise<FieldPreview> {
  const samples = new Map<string, Sample>();
  const labelled = lookedUpForm(pipeline.field);
  let lead = 0;
  for (const { block, records } of sample.batches.slice(0, 1)) {
    const { cells } = await pipeline.read(block, records.slice(0, ROWS_SEARCHED));
    for (const cell of cells) {
      const text = shortened(pipeline.shown(cell));
      if (!text) continue;
      const isUnread = cell instanceof Flagged && cell.unreadable;
      lead += isUnread ? 1 : -1;
      const value = cell instanceof Flagged ? cell.value : cell;
      if (samples.size < SAMPLES)
        samples.set(text, {
          text: labelled && !isUnread ? shortened(labelled.show(pipeline.shown(cell))) : text,
          valid: !hasError(cell),
          value: isUnread || labelled || pipeline.field.type === 'string' ? undefined : value,
        });
    }
  }
  return {
    field: pipeline.field.key,
    samples: [...samples.values()],
    isUnreadable: lead > 0,
    reading,
    markers: pipeline.mapping.sign && markersIn(sample, pipeline.mapping.sign.column),
  };
}

function markersIn(sample: TableSample, column: number): string[] {
  const texts = sampleRows(sample, [column], Infinity).flat();
  return distinctMarkers(texts).slice(0, MOST_MARKERS);
}
