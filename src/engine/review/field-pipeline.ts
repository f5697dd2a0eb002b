import type { DataBlock } from '../read/table/table.js';
import type { FieldMapping } from '../recipe/recipe.js';
import { sourceTexts, type Texts } from '../recipe/source.js';
import { BUILT_IN_TRANSFORMS } from '../schema/plain.js';
import type { PlainField, TransformSpec } from '../schema/types.js';
import { compileField } from '../values/reader.js';
import { compileTransform } from '../values/transforms.js';
import { trimCell } from '../values/trim.js';
import type { Cell, CellReader, Conventions } from '../values/types.js';
import type { Host, MappedField } from './plan.js';

type Step = (texts: string[]) => string[] | Promise<string[]>;

/** One field's cells in some records, at each stage of their way. */
export interface Column {
  /** As the file has them, trimmed. */
  source: string[];
  /** After the transforms; the user's edits are not among them. */
  prepared: Texts;
  /** The user's texts, by position. */
  edits: Map<number, string>;
  cells: Cell[];
}

/** Takes one field from the file's text to typed, checked cells, a batch of records at a time. */
export class FieldPipeline {
  readonly field: PlainField;
  readonly mapping: FieldMapping;
  private readonly steps: Step[];
  private readonly readCell: CellReader;

  constructor({ field, mapping }: MappedField, conventions: Conventions, host: Host) {
    this.field = field;
    this.mapping = mapping;
    this.readCell = compileField(field, conventions, new Map(mapping.values));
    const transforms = mapping.transform ? [named(mapping.transform), ...field.transforms] : field.transforms;
    this.steps = transforms.map((transform): Step => {
      if (transform.type === 'host') return (texts) => host.transform({ name: transform.name, texts });
      const change = compileTransform(transform);
      return (texts) => texts.map((text) => change(text));
    });
  }

  get transformsText(): boolean {
    return this.steps.length > 0;
  }

  async prepare(block: DataBlock, records: number[]): Promise<Texts> {
    return this.transform(sourceTexts(this.mapping, block, records));
  }

  async read(block: DataBlock, records: number[], edits = new Map<number, string>()): Promise<Column> {
    const source = sourceTexts(this.mapping, block, records);
    const prepared = await this.transform(source);
    const cells = this.type(prepared);
    if (edits.size > 0) {
      const edited = await this.readEdits([...edits.values()]);
      [...edits.keys()].forEach((at, order) => (cells[at] = edited[order]));
    }
    return { source: source.texts, prepared, edits, cells };
  }

  private async readEdits(texts: string[]): Promise<Cell[]> {
    // Where there are transforms the user edits the file's text, not the value shown, or they would run twice.
    const kind = this.transformsText ? 'text' : 'edit';
    return this.type(await this.transform({ texts: texts.map(trimCell), kinds: texts.map(() => kind) }));
  }

  private async transform(source: Texts): Promise<Texts> {
    if (!this.transformsText) return source;
    let { texts } = source;
    for (const step of this.steps) texts = await step(texts);
    // A transform may mend a stored value, but must not disguise a spreadsheet's error as text.
    texts = texts.map((text, at) => (source.kinds[at] === 'error' ? source.texts[at] : trimCell(text)));
    return { texts, kinds: source.kinds.map((kind, at) => (texts[at] === source.texts[at] ? kind : 'text')) };
  }

  private type({ texts, kinds }: Texts): Cell[] {
    const { readCell } = this;
    const cells = new Array<Cell>(texts.length);
    for (let at = 0; at < texts.length; at++) cells[at] = readCell(texts[at], kinds[at]);
    return cells;
  }
}

function named(name: string): PlainField['transforms'][number] {
  const builtIn = (BUILT_IN_TRANSFORMS as readonly string[]).includes(name);
  return builtIn ? ({ type: name } as TransformSpec) : { type: 'host', name };
}
