import { PlainError } from '../../../plain-error.js';
import type { Task } from '../../../task.js';
import { LIMITS } from '../../limits.js';
import { tooManyColumns } from '../../text/limits.js';
import { listAttributes, walkMarkup } from './tags.js';

/** Such an element has its column's name in an attribute: `<field name="city">`. */
const GENERIC = /^(field|column|col|property|attribute|cell|value)$/i;
const BOOKKEEPING = /^(xmlns|xmlns:.*|xsi:.*|xml:.*)$/;
const MOST_PLACES = 4 * LIMITS.columns;

/** All the elements or attributes that have one path in a document. */
export class Place {
  readonly children = new Map<string, Place>();
  /** Whether one parent has several. */
  repeats = false;
  hasText = false;
  hasElements = false;
  /** Whether one element has both text and elements, as a formatted paragraph does. */
  isMixed = false;
  /** How many elements and attributes there are here and below. */
  weight = 0;

  constructor(
    readonly name: string,
    readonly parent?: Place,
  ) {}
}

export interface PlaceVisitor {
  open(place: Place, attributes: [Place, string][]): void;
  text(text: string): void;
  close(place: Place): void;
}

/** Goes through a document, and adds to `top` the places that it does not have yet. */
export async function walkPlaces(
  markup: string,
  top: Place,
  visitor: PlaceVisitor,
  task: Task,
): Promise<void> {
  const tags: string[] = [];
  let current = top;
  let added = 0;
  function childOf(parent: Place, key: string, name: string): Place {
    let child = parent.children.get(key);
    if (!child) {
      if (++added > MOST_PLACES) throw tooManyColumns(1);
      parent.children.set(key, (child = new Place(name, parent)));
    }
    return child;
  }
  function open(tag: string, source: string, written: string): void {
    const limit = LIMITS.jsonDepth;
    if (tags.push(tag) > limit) throw new PlainError('too-deeply-nested', 'error.nestedTooDeep', { limit });
    const all = source ? listAttributes(source).filter(([name]) => !BOOKKEEPING.test(name)) : [];
    const label = GENERIC.test(tag) ? all.find(([name]) => /^name$/i.test(name)) : undefined;
    const name = label?.[1] ?? written;
    const place = (current = childOf(current, name, name));
    const attributes = all.filter((each) => each !== label);
    visitor.open(
      place,
      attributes.map(([key, value]) => [childOf(place, `@${key}`, key.replace(/^.*:/, '')), value]),
    );
  }
  function close(tag: string): void {
    if (tags.pop() !== tag) throw damagedXml();
    visitor.close(current);
    current = current.parent ?? top;
  }
  await walkMarkup(markup, 'xml', { open, close, text: (text) => visitor.text(text) }, task);
  if (tags.length > 0) throw damagedXml();
}

function damagedXml(): PlainError {
  return new PlainError('corrupt-file', 'error.damagedArchive');
}

/** The places of a document, below one that stands for the document itself. */
export async function outlineOf(markup: string, task: Task): Promise<Place> {
  const top = new Place('');
  const open = [{ seen: new Set<Place>(), hasText: false, weight: 0 }];
  const visitor: PlaceVisitor = {
    open(place, attributes) {
      const { seen } = open[open.length - 1];
      place.repeats ||= seen.has(place);
      seen.add(place);
      open.push({ seen: new Set(), hasText: false, weight: 1 + attributes.length });
    },
    text(text) {
      open[open.length - 1].hasText ||= text.trim() !== '';
    },
    close(place) {
      const { seen, hasText, weight } = open.pop()!;
      place.hasText ||= hasText;
      place.hasElements ||= seen.size > 0;
      place.isMixed ||= hasText && seen.size > 0;
      place.weight += weight;
      open[open.length - 1].weight += weight;
    },
  };
  await walkPlaces(markup, top, visitor, task);
  return top;
}

const MOST_LISTS = 20;

/** The places whose elements are records, the largest first. */
export function listsIn(top: Place): Place[] {
  const all: Place[] = [];
  (function collect(place: Place): void {
    all.push(place);
    if (!place.isMixed) place.children.forEach(collect);
  })(top);
  const hasFields = (place: Place): boolean =>
    place.children.size > 0 && !place.isMixed && (place.hasElements || !place.hasText);
  const largest = (places: Place[]): Place[] =>
    places.sort((a, b) => b.weight - a.weight).slice(0, MOST_LISTS);
  const repeating = all.filter(({ repeats }) => repeats);
  if (repeating.some(hasFields)) return largest(repeating.filter(hasFields));

  // A list of one record, or of plain values.
  const elementsIn = (place: Place): Place[] =>
    [...place.children.values()].filter(({ weight }) => weight > 0);
  const [root] = elementsIn(top);
  let record = root;
  while (record && elementsIn(record).length === 1 && hasFields(elementsIn(record)[0]))
    [record] = elementsIn(record);
  const isWrapper = record && elementsIn(record).length === 1 && elementsIn(record)[0].repeats;
  return record !== root && !isWrapper ? [record] : largest(repeating).slice(0, 1);
}
