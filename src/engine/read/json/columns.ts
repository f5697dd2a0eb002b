import { LIMITS } from '../limits.js';
import { tooManyColumns } from '../text/limits.js';
import type { JsonRecord } from './records.js';
import { partsOf, stringValue } from './syntax.js';

/** An object stays JSON text beyond these: one with so many keys is a map, whose keys are data. */
const MOST_KEYS = 200;
const MOST_NESTED_KEYS = 2000;
const DEEPEST = 6;
const LONGEST_NAME = 200;

class Key {
  /** In the order that they first appear. */
  keys: Key[] = [];
  /** A key that one object has twice is two keys, so that neither value is lost. */
  readonly byName = new Map<string, Key[]>();
  /** Whether it ever has a value other than an object or null. */
  hasValue = false;
  column = -1;

  constructor(
    /** With those of the objects around it: `address.city`. */
    readonly name: string,
    readonly depth: number,
    /** Whether the keys of its objects become columns. */
    public isSplit: boolean,
  ) {}
}

/** The columns of a list of objects. All records are noted first, and then placed. */
export class Columns {
  private readonly root = new Key('', 0, true);
  private nestedKeys = 0;
  private settled?: string[];

  constructor(private readonly splitsObjects: boolean) {}

  get names(): string[] {
    return (this.settled ??= this.number(this.root, []));
  }

  get hasNested(): boolean {
    return this.root.keys.some(({ keys }) => keys.length > 0);
  }

  note({ json, row }: JsonRecord): void {
    this.noteObject(json, this.root);
    if (this.root.keys.length > LIMITS.columns) throw tooManyColumns(row + 1);
  }

  /** An object's values as they are written, by column. */
  place(json: string, parent = this.root, values = new Map<number, string>()): Map<number, string> {
    this.forEachKey(json, parent, (key, value) => {
      if (key.keys.length > 0 && value[0] === '{') this.place(value, key, values);
      else if (key.column >= 0) values.set(key.column, value);
    });
    return values;
  }

  private noteObject(json: string, parent: Key): void {
    this.forEachKey(json, parent, (key, value) => {
      if (value[0] !== '{') key.hasValue ||= value !== 'null';
      else if (key.isSplit) {
        const known = key.keys.length;
        this.noteObject(value, key);
        this.nestedKeys += key.keys.length - known;
        const isOver = key.keys.length > known && this.nestedKeys > MOST_NESTED_KEYS;
        if (key.keys.length <= MOST_KEYS && !isOver) return;
        key.isSplit = false;
        key.keys = [];
        key.byName.clear();
      }
    });
  }

  private forEachKey(json: string, parent: Key, visit: (key: Key, value: string) => void): void {
    const parts = partsOf(json);
    const uses = new Map<string, number>();
    for (let index = 0; index < parts.length && parent.keys.length <= LIMITS.columns; index += 2) {
      const name = stringValue(parts[index]);
      const use = uses.get(name) ?? 0;
      uses.set(name, use + 1);
      visit(parent.byName.get(name)?.[use] ?? this.add(parent, name), parts[index + 1]);
    }
  }

  private add(parent: Key, name: string): Key {
    const path = parent === this.root ? name : `${parent.name}.${name}`;
    const depth = parent.depth + 1;
    const key = new Key(path, depth, this.splitsObjects && depth < DEEPEST && path.length < LONGEST_NAME);
    parent.keys.push(key);
    const namesakes = parent.byName.get(name);
    if (namesakes) namesakes.push(key);
    else parent.byName.set(name, [key]);
    return key;
  }

  private number(parent: Key, names: string[]): string[] {
    for (const key of parent.keys) {
      if (key.hasValue || key.keys.length === 0) key.column = names.push(key.name) - 1;
      this.number(key, names);
    }
    if (names.length > LIMITS.columns) throw tooManyColumns(1);
    return names;
  }
}
