import type { DataBlock } from '../read/table/table.js';
import { BlockWork } from '../recipe/block-work.js';
import type { CellChange } from '../recipe/changes.js';
import { hasArithmetic, type FieldMapping } from '../recipe/recipe.js';
import { sourceTexts, type Texts } from '../recipe/source.js';
import { BUILT_IN_TRANSFORMS } from '../schema/plain.js';
import type { PlainField, TransformSpec } from '../schema/types.js';
import type { Task } from '../task.js';
import { questionFinder } from '../types/choice.js';
import { compileField, isFreeText, REQUIRED } from '../types/field-reader.js';
import { openChoicesOf } from '../types/open-choices.js';
import { Flagged, type Cell, type CellReader, type Conventions } from '../values/cell.js';
import { showValue } from '../values/show.js';
import { compileTransform } from '../values/transforms.js';
import { trimCell } from '../values/trim.js';
import { doubtNames, dropRepeatedDamage, type FieldColumn } from './field-column.js';
import type { HostCalls } from './host/calls.js';
import { Arithmetic } from './money/arithmetic.js';
import type { MappedField } from './plan.js';

type Step = (texts: string[]) => string[] | Promise<string[]>;

/** What all the fields of one table share. */
export interface PipelineContext {
  host: HostCalls;
  /** Trims one cell of the file. */
  tidy: (text: string) => string;
}

/** One field's cells in some records, at each stage of their way. Maps go by position. */
export interface Column {
  /** As the file has them, trimmed. */
  source: string[];
  /** After the transforms, without the user's edits. Columns that are added or subtracted follow one another. */
  prepared: Texts;
  /** The user's texts, each with the place of the last operation that changed it. */
  edits: Map<number, { text: string; order: number; isAsInFile?: boolean }>;
  /** The cells that a hook has given another value, each with the text that it had. */
  computed: Map<number, string>;
  /** The empty cells that leave an existing record's value as it is. */
  kept?: Set<number>;
  /** Those of them where the record is known to have none. */
  unstored?: Set<number>;
  cells: Cell[];
}

type FileColumn = Pick<Column, 'source' | 'prepared' | 'cells'>;

/** Takes one field from the file's text to typed, checked cells, a batch of records at a time. */
export class FieldPipeline {
  readonly field: PlainField;
  readonly latent: boolean;
  readonly mapping: FieldMapping;
  private readonly steps: Step[];
  private readonly readCell: CellReader;
  /** For a field with a default: the same without it. */
  private readonly readBare?: CellReader;
  private readonly arithmetic?: Arithmetic;
  /** For a field with a lookup: has it asked about these texts, so that they can be read. */
  readonly lookUp?: (texts: string[], task: Task) => Promise<void>;

  constructor(
    { field, mapping, latent = false }: MappedField,
    readonly conventions: Conventions,
    private readonly context: PipelineContext,
    /** With it, cells are also judged beside the rest of their column. */
    readonly column?: FieldColumn,
  ) {
    this.field = field;
    this.mapping = mapping;
    this.latent = latent;
    this.readCell = compileField(field, conventions, new Map(mapping.values), column);
    if (field.default !== undefined)
      this.readBare = compileField(
        { ...field, default: undefined, required: false },
        conventions,
        new Map(mapping.values),
      );
    const lookedUp = openChoicesOf(field)?.lookedUp;
    if (lookedUp) {
      const findQuestions = questionFinder(field, lookedUp);
      const given = [
        [field.default ?? []].flat().map(String),
        (mapping.values ?? []).map(([, value]) => value),
      ].flat();
      this.lookUp = (texts, task) => {
        const wanted = new Set<string>();
        for (const each of [texts, given]) findQuestions(each, wanted);
        return lookedUp.ask([...wanted], task);
      };
    }
    if (hasArithmetic(mapping))
      this.arithmetic = new Arithmetic(field, mapping, conventions, this.readCell, column?.firstCells());
    const transforms = mapping.transform ? [named(mapping.transform), ...field.transforms] : field.transforms;
    this.steps = transforms.map((transform): Step => {
      if (transform.type === 'host') return (texts) => context.host.transform({ ...transform, texts });
      const change = compileTransform(transform);
      return (texts) => texts.map((text) => change(text));
    });
  }

  /** Where there are transforms the user edits the text before them, not the value shown, or they would run twice. */
  get transformsText(): boolean {
    return this.steps.length > 0 && !this.arithmetic;
  }

  /** Whether its cells are one column's text, with no rule to meet. */
  get passesTextOn(): boolean {
    const { columns, split, fixed } = this.mapping;
    const isOneColumn = columns.length === 1 && !split && fixed === undefined;
    return isOneColumn && !this.transformsText && isFreeText(this.field);
  }

  /** What the host would get, as text. */
  shown(cell: Cell): string {
    if (!(cell instanceof Flagged)) return showValue(this.field, cell);
    return cell.unreadable ? String(cell.value ?? '') : showValue(this.field, cell.value);
  }

  /** Whether a cell says nothing, whatever the field's default or `required` makes of that. */
  isBlank({ cells, prepared, edits, computed }: Column, at: number): boolean {
    const cell = cells[at];
    if (cell === null || (cell instanceof Flagged && cell.issues[0] === REQUIRED)) return true;
    if (!this.readBare || computed.has(at)) return false;
    const edit = edits.get(at);
    if (edit) return this.readBare(trimCell(edit.text), 'edit') === null;
    const { readBare } = this;
    // The texts of columns that are added or subtracted follow one another.
    for (let place = at; place < prepared.texts.length; place += cells.length)
      if (readBare(prepared.texts[place], prepared.kinds[place]) !== null) return false;
    return true;
  }

  /** What an editor starts with. */
  input({ cells, source, edits }: Column, at: number): string {
    return this.transformsText ? (edits.get(at)?.text ?? source[at]) : this.shown(cells[at]);
  }

  async prepare(block: DataBlock, records: number[]): Promise<Texts> {
    if (this.arithmetic) return joined(await this.operands(block, records, new BlockWork()));
    return this.transform(
      await sourceTexts(this.mapping, block, records, this.context.tidy, new BlockWork()),
    );
  }

  /** `computed` has the texts that hooks set, which come after the user's changes and are not transformed. */
  async read(
    block: DataBlock,
    records: number[],
    changes: Iterable<CellChange> = [],
    computed?: Map<number, string>,
    work = new BlockWork(),
    /** Whether the default is not for this row, so that there is nothing to replace in an empty cell. */
    lacksDefault?: (at: number) => boolean,
  ): Promise<Column> {
    block = this.column?.withLinks(block) ?? block;
    if (work.isDue(records.length)) await work.pause();
    const ofFile = await (this.arithmetic
      ? this.workOut(this.arithmetic, block, records, work)
      : this.take(block, records, work));
    const column: Column = { ...ofFile, edits: new Map(), computed: new Map() };
    dropRepeatedDamage(column.cells, block, records);
    await this.change(column, changes, work, this.readBare && lacksDefault);
    if (computed) await this.lookUp?.([...computed.values()].map(trimCell), work.task);
    for (const [at, text] of computed ?? []) {
      const cell = this.readCell(trimCell(text), 'edit');
      const before = this.shown(column.cells[at]);
      if (this.latent || this.shown(cell) !== before) column.computed.set(at, before);
      column.cells[at] = cell;
    }
    return column;
  }

  /** The cells that these texts would give, typed in by the user. */
  async readEdits(texts: string[], work = new BlockWork()): Promise<Cell[]> {
    const kind = this.transformsText ? 'text' : 'edit';
    const typed: Texts = { texts: texts.map(trimCell), kinds: texts.map(() => kind) };
    const prepared = this.transformsText ? await this.transform(typed) : typed;
    await this.lookUp?.(prepared.texts, work.task);
    return this.typeWithPauses(prepared, work);
  }

  private async take(block: DataBlock, records: number[], work: BlockWork): Promise<FileColumn> {
    const source = await sourceTexts(this.mapping, block, records, this.context.tidy, work);
    const prepared = await this.transform(source);
    await this.lookUp?.(prepared.texts, work.task);
    const cells = work.hasGrown ? await this.typeWithPauses(prepared, work) : this.type(prepared);
    if (this.mapping.split?.part === 'last-name') {
      const whole = { ...this.mapping, split: undefined };
      doubtNames(cells, (await sourceTexts(whole, block, records, this.context.tidy, work)).texts);
    }
    return { source: source.texts, prepared, cells };
  }

  /** The result stands for the file's text, since that is what the user sees and edits. */
  private async workOut(
    arithmetic: Arithmetic,
    block: DataBlock,
    records: number[],
    work: BlockWork,
  ): Promise<FileColumn> {
    const { sign } = this.mapping;
    const operands = await this.operands(block, records, work);
    const cells = records.map((record, at) =>
      arithmetic.cell(operands, at, sign && this.context.tidy(block.cell(record, sign.column))),
    );
    return { source: cells.map((cell) => this.shown(cell)), prepared: joined(operands), cells };
  }

  private async operands(block: DataBlock, records: number[], work: BlockWork): Promise<Texts[]> {
    const { mapping } = this;
    const operands: Texts[] = [];
    for (const columns of mapping.combine ? mapping.columns.map((column) => [column]) : [mapping.columns]) {
      if (work.isDue(records.length)) await work.pause();
      operands.push(
        await this.transform(
          await sourceTexts({ ...mapping, columns }, block, records, this.context.tidy, work),
        ),
      );
    }
    return operands;
  }

  private async change(
    column: Column,
    changes: Iterable<CellChange>,
    work: BlockWork,
    lacksDefault?: (at: number) => boolean,
  ): Promise<void> {
    const { source, edits, cells } = column;
    const unread = new Set<number>();
    let ofFile: Cell[] | undefined;
    const textAt = (at: number): string => edits.get(at)?.text ?? source[at];
    const edit = (at: number, text: string, order: number): void => {
      edits.set(at, { text, order });
      unread.add(at);
    };
    const catchUp = async (): Promise<void> => {
      if (unread.size === 0) return;
      const positions = [...unread];
      unread.clear();
      const read = await this.readEdits(positions.map(textAt), work);
      ofFile ??= [...cells];
      for (const [place, at] of positions.entries()) {
        const [edit, cell] = [edits.get(at), (cells[at] = read[place])];
        if (edit && cell === ofFile[at]) edit.isAsInFile = true;
      }
    };
    for (const change of changes) {
      if ('texts' in change) {
        for (const [at, text] of change.texts) {
          work.addText(text.length - textAt(at).length);
          edit(at, text, change.order);
        }
        if (work.isDue(change.texts.size)) await work.pause();
        continue;
      }
      // A replacement works on what the user saw when making it.
      await catchUp();
      for (const at of change.positions) {
        const text =
          lacksDefault?.(at) && this.isBlank(column, at)
            ? undefined
            : this.replaced(column, at, change.replace);
        if (text !== undefined) {
          // Counted against the file's text, so that rewriting a swollen cell again and again has an end too.
          work.addText(text.length - source[at].length);
          edit(at, text, change.order);
        }
        if (work.isDue(1, textAt(at).length)) await work.pause();
      }
    }
    await catchUp();
  }

  private replaced(column: Column, at: number, replace: (text: string) => string): string | undefined {
    const shown = this.shown(column.cells[at]);
    const result = replace(shown);
    if (result === shown) return undefined;
    if (!this.transformsText) return result;
    const input = this.input(column, at);
    return replace(input) === input ? result : replace(input);
  }

  private async transform(source: Texts): Promise<Texts> {
    if (this.steps.length === 0) return source;
    let { texts } = source;
    for (const step of this.steps) texts = await step(texts);
    // A transform may fix a stored value, but must not disguise a spreadsheet's error as text.
    texts = texts.map((text, at) => (source.kinds[at] === 'error' ? source.texts[at] : trimCell(text)));
    return { texts, kinds: source.kinds.map((kind, at) => (texts[at] === source.texts[at] ? kind : 'text')) };
  }

  private type({ texts, kinds }: Texts): Cell[] {
    const { readCell } = this;
    const cells = new Array<Cell>(texts.length);
    for (let at = 0; at < texts.length; at++) cells[at] = readCell(texts[at], kinds[at]);
    return cells;
  }

  private async typeWithPauses({ texts, kinds }: Texts, work: BlockWork): Promise<Cell[]> {
    const cells = new Array<Cell>(texts.length);
    for (let at = 0; at < texts.length; at++) {
      cells[at] = this.readCell(texts[at], kinds[at]);
      if (work.isDue(1, texts[at].length)) await work.pause();
    }
    return cells;
  }
}

/** Typing the file's own text or value again takes an edit back. */
export function isEdited({ edits, source }: Column, at: number): boolean {
  const edit = edits.get(at);
  return edit !== undefined && !edit.isAsInFile && edit.text !== source[at];
}

export function hasError(cell: Cell): boolean {
  return cell instanceof Flagged && cell.issues.some(({ level }) => level === 'error');
}

function joined(operands: Texts[]): Texts {
  return { texts: operands.flatMap(({ texts }) => texts), kinds: operands.flatMap(({ kinds }) => kinds) };
}

function named(name: string): PlainField['transforms'][number] {
  const builtIn = (BUILT_IN_TRANSFORMS as readonly string[]).includes(name);
  return builtIn ? ({ type: name } as TransformSpec) : { type: 'host', name };
}
