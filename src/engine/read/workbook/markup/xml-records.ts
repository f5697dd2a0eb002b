import type { Task } from '../../../task.js';
import { OverBudget, type Budget } from '../budget.js';
import { addCell, addRow, newRow, type ParsedSheet, type SheetContent } from '../sheet.js';
import { listsIn, outlineOf, walkPlaces, type Place, type PlaceVisitor } from './xml-outline.js';

/** Inner records repeat the values around them. Cells may outnumber the file's characters by so many. */
const SPARE_CELLS = 100_000;

/** A record's values. A place has several if its element repeats. */
interface Values {
  byPlace: Map<Place, string[]>;
  count: number;
}

/** One list of records, as a sheet below a row of names. */
class List {
  private readonly content: SheetContent = { rows: [], merges: [] };
  private readonly names: string[] = [];
  private readonly columns = new Map<Place, number[]>();
  private count = 0;

  constructor(
    private readonly place: Place,
    private readonly budget: Budget,
  ) {}

  /** A record, after the values of the records around it. */
  add(records: Values[]): void {
    const cells: [number, string][] = [];
    for (const [place, texts] of records.flatMap(({ byPlace }) => [...byPlace])) {
      // `<tags>` around several `<tag>` is one value, as a list in JSON is.
      const isList =
        place.parent !== this.place && texts.length > 1 && !texts.some((text) => /[,;|\n]/.test(text));
      (isList ? [texts.join(', ')] : texts).forEach((text, use) =>
        cells.push([this.columnOf(place, use), text]),
      );
    }
    const row = newRow(++this.count, false);
    for (const [column, text] of cells.sort(([a], [b]) => a - b))
      addCell(row, column, { text, kind: 'text' });
    addRow(this.content, row, this.budget);
  }

  toSheet(): ParsedSheet {
    const header = newRow(0, false);
    this.names.forEach((text, column) => addCell(header, column, { text, kind: 'text' }));
    this.budget.addText(this.names.reduce((sum, { length }) => sum + length, 0));
    if (this.content.rows.length > 0) this.content.rows.unshift(header);
    return { name: this.place.name, hidden: false, content: this.content };
  }

  private columnOf(place: Place, use: number): number {
    const columns = this.columns.get(place) ?? [];
    this.columns.set(place, columns);
    return (columns[use] ??= this.names.push(this.nameOf(place)) - 1);
  }

  /** The path from the record: `address.city`. For a value of a record around it, that record's name comes first. */
  private nameOf(place: Place): string {
    const { parent, name } = place;
    if (place === this.place || parent === this.place || !parent) return name;
    let around = this.place.parent;
    while (around && around !== parent) around = around.parent;
    const owner = around ? parent.name : this.nameOf(parent);
    return place.repeats && parent.children.size === 1 ? owner : `${owner}.${name}`;
  }
}

/** A sheet for each kind of element that repeats. One within another, such as an order's lines, has the outer one's values too. */
export async function readXmlRecords(markup: string, budget: Budget, task: Task): Promise<ParsedSheet[]> {
  const top = await outlineOf(markup, task);
  const lists = new Map(listsIn(top).map((place) => [place, new List(place, budget)]));
  const records: Values[] = [];
  /** Inner records wait for the outermost to end, since its values may come after them. */
  let waiting: [List, Values[]][] = [];
  const texts: string[] = [];
  const limit = SPARE_CELLS + markup.length;
  let cells = 0;
  /** How many elements are open from a formatted text inward. All their text is one value. */
  let mixedDepth = 0;

  function put(place: Place, text: string): void {
    const values = records.at(-1);
    if (!values) return;
    values.count++;
    const known = values.byPlace.get(place);
    if (known) known.push(text);
    else values.byPlace.set(place, [text]);
  }
  const visitor: PlaceVisitor = {
    open(place, attributes) {
      if (mixedDepth > 0) return void mixedDepth++;
      if (place.isMixed) mixedDepth = 1;
      if (lists.has(place)) records.push({ byPlace: new Map(), count: 0 });
      for (const [attribute, value] of attributes) put(attribute, value);
      texts.push('');
    },
    text(text) {
      if (records.length > 0) texts[texts.length - 1] += text;
    },
    close(place) {
      if (mixedDepth > 0 && --mixedDepth > 0) return;
      const text = texts.pop() ?? '';
      if (place.hasText || place.children.size === 0) put(place, place.hasElements ? text.trim() : text);
      const list = lists.get(place);
      if (!list) return;
      waiting.push([list, [...records]]);
      records.pop();
      if (records.length > 0) return;
      for (const [, values] of waiting) cells += values.reduce((sum, { count }) => sum + count, 0);
      if (cells > limit) throw new OverBudget('file-too-large', 'error.workbookTooRepetitive', { limit });
      for (const [each, values] of waiting) each.add(values);
      waiting = [];
    },
  };
  await walkPlaces(markup, top, visitor, task);
  return [...lists.values()].map((list) => list.toSheet()).filter(({ content }) => content?.rows.length);
}
