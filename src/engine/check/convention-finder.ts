import type { Table } from '../read/table/table.js';
import type { Texts } from '../recipe/source.js';
import { typeOf } from '../schema/field-types.js';
import type { Conventions } from '../values/cell.js';
import {
  conventionsFrom,
  decide,
  Evidence,
  fileEvidence,
  type Decision,
} from '../values/conventions/decide.js';
import { FieldPipeline, type PipelineContext } from './field-pipeline.js';
import { mappedFields, type MappedField, type Plan } from './plan.js';
import { sampleRows, type TableSample } from './sample.js';

const ROWS_OF_OTHER_COLUMNS = 200;

/** How one field's column is read. */
export interface FieldReading {
  decisions: Decision[];
  /** Whether the rest of the file may still change the decisions. */
  provisional: boolean;
  monthNames?: string;
}

interface Tally {
  evidence: Evidence;
  final: boolean;
}

/**
 * Decides each column's date order, decimal mark and kind of percentage. The first rows usually tell.
 * Where they do not, the check's own pass over the file gathers the rest, so there is no pass just for this.
 */
export class ConventionFinder {
  private readonly tallies = new Map<string, Tally>();
  private firstRows?: Conventions;

  constructor(
    private readonly table: Table,
    private readonly sample: TableSample,
    private readonly context: PipelineContext,
  ) {}

  /** By field key. */
  async readings(plan: Plan): Promise<Map<string, FieldReading>> {
    const fields = mappedFields(plan).filter(({ field }) => typeOf(field).conventions.length > 0);
    const tallies: Tally[] = [];
    for (const mapped of fields) tallies.push(await this.tally(mapped, plan.locale));

    const ownDecisions = fields.flatMap(({ field }, at) =>
      decide(field, tallies[at].evidence, { others: {} }),
    );
    const others = { ...this.otherColumns(), ...agreed(ownDecisions.filter(({ by }) => by === 'column')) };
    const context = {
      others,
      locale: plan.locale,
      language: plan.language,
      delimiter: this.table.grid.reading.delimiter,
    };
    return new Map(
      fields.map(({ field, mapping }, at) => {
        const decisions = decide(field, tallies[at].evidence, { ...context, chosen: mapping.conventions });
        return [
          field.key,
          { decisions, provisional: !tallies[at].final, monthNames: tallies[at].evidence.monthNames },
        ];
      }),
    );
  }

  /** For a field whose reading is provisional: give it every cell of the file, then call `finish`. */
  watch(mapped: MappedField, locale?: string): { add(cells: Texts): void; finish(): void } {
    const evidence = new Evidence(mapped.field, locale);
    return {
      add: (cells) => addAll(evidence, cells),
      finish: () => void this.tallies.set(tallyKey(mapped), { evidence, final: true }),
    };
  }

  private async tally(mapped: MappedField, locale?: string): Promise<Tally> {
    const key = tallyKey(mapped);
    const known = this.tallies.get(key);
    if (known) return known;
    const evidence = new Evidence(mapped.field, locale);
    const pipeline = new FieldPipeline(mapped, {}, this.context);
    for (const { block, records } of this.sample.batches)
      addAll(evidence, await pipeline.prepare(block, records));
    const tally = { evidence, final: this.sample.whole || evidence.settled };
    this.tallies.set(key, tally);
    return tally;
  }

  private otherColumns(): Conventions {
    const { columns } = this.sample;
    if (!this.firstRows) {
      const rows = sampleRows(this.sample, columns, ROWS_OF_OTHER_COLUMNS);
      // A workbook's stored numbers are written with a point whatever its author's habits.
      const { block, records } = this.sample.batches[0] ?? { records: [] };
      const typed = (column: number): boolean =>
        records.slice(0, ROWS_OF_OTHER_COLUMNS).some((record) => block.kind(record, column) !== 'text');
      this.firstRows = fileEvidence(
        columns.map((column, at) => (typed(column) ? [] : rows.map((row) => row[at]))),
      );
    }
    return this.firstRows;
  }
}

export function conventionsIn(reading: FieldReading | undefined, mapped: MappedField): Conventions {
  const { decisions = [], monthNames } = reading ?? {};
  return { ...(monthNames && { monthNames }), ...mapped.mapping.conventions, ...conventionsFrom(decisions) };
}

function tallyKey({ field, mapping }: MappedField): string {
  return JSON.stringify([field, { ...mapping, conventions: undefined }]);
}

function addAll(evidence: Evidence, { texts, kinds }: Texts): void {
  for (let at = 0; at < texts.length; at++) evidence.add(texts[at], kinds[at]);
}

/** Where columns contradict each other, the file as a whole says nothing. */
function agreed(decisions: Decision[]): Conventions {
  const values = new Map<string, string | undefined>();
  for (const { convention, value } of decisions) {
    if (convention === 'percent') continue;
    values.set(convention, values.has(convention) && values.get(convention) !== value ? undefined : value);
  }
  return Object.fromEntries(values);
}
