import type { CellKind } from '../../cell-kind.js';
import type { Block, RecordMark } from '../grid.js';
import { LIMITS } from '../limits.js';
import { cellTooLong, tooManyColumns } from '../text/limits.js';
import type { Columns } from './columns.js';
import type { JsonRecord } from './records.js';
import { isValid, isValidPython, partsOf, stringValue, valueEnd } from './syntax.js';

/** Brackets are followed first, because that is what holds the limit on depth. */
export function isWellFormed(json: string, allowsNaN: boolean): boolean {
  return valueEnd(json, 0) === json.length && (isValid(json) || (allowsNaN && isValidPython(json)));
}

/** What the records of a list are like. */
export interface Form {
  /** With these, the records are objects. Without, they are arrays or single values. */
  columns?: Columns;
  /** The header, which is row 1. */
  names?: string[];
  allowsNaN: boolean;
}

interface Row {
  number: number;
  json: string;
  values: Map<number, string>;
  width: number;
  mark?: RecordMark;
}

export function jsonBlock(records: JsonRecord[], form: Form): Block {
  return blockOf(records.map((record) => toRow(record, form)));
}

export function keysBlock(names: string[]): Block {
  const values = new Map(names.map((name) => JSON.stringify(name)).entries());
  return blockOf([{ number: 1, json: JSON.stringify(names), values, width: names.length }]);
}

function toRow(record: JsonRecord, { columns, names, allowsNaN }: Form): Row {
  const { json } = record;
  const number = record.row + (names ? 1 : 0);
  const isRecord = isWellFormed(json, allowsNaN) && json.startsWith('{') === (columns !== undefined);
  let values: Map<number, string>;
  if (!isRecord) values = new Map([[0, JSON.stringify(json)]]);
  else if (columns) values = columns.place(json);
  else values = new Map((json.startsWith('[') ? partsOf(json) : [json]).entries());

  if (values.size > LIMITS.columns) throw tooManyColumns(number);
  const isLong = (value: string): boolean => textOf(value).length > LIMITS.cellLength;
  if (json.length > LIMITS.cellLength && [...values.values()].some(isLong)) throw cellTooLong(number);
  if (!isRecord) return { number, json, values, width: 1, mark: 'bad-json' };
  const width = columns?.names.length ?? values.size;
  return { number, json, values, width, mark: record.isDamaged ? 'bad-bytes' : undefined };
}

function blockOf(rows: Row[]): Block {
  const valueAt = (record: number, column: number): string => rows[record].values.get(column) ?? 'null';
  return {
    length: rows.length,
    rowNumber: (record) => rows[record].number,
    width: (record) => rows[record].width,
    cell: (record, column) => textOf(valueAt(record, column)),
    kind: (record, column) => kindOf(valueAt(record, column)),
    mark: (record) => rows[record].mark,
    text: (record) => rows[record].json,
  };
}

function kindOf(json: string): CellKind {
  if (json === 'true' || json === 'false') return 'boolean';
  return /^-?\d/.test(json) ? 'number' : 'text';
}

/** A list of simple values reads as a person would type it; anything else nested stays JSON. */
function textOf(json: string): string {
  if (json.startsWith('"')) return stringValue(json);
  if (json === 'null' || json === 'NaN') return '';
  if (kindOf(json) === 'boolean') return json.toUpperCase();
  if (json.startsWith('[')) {
    const items = partsOf(json);
    const isSimple = (item: string): boolean => !/^[{[]/.test(item) && /^[^,;|\r\n]+$/.test(textOf(item));
    if (items.every(isSimple)) return items.map(textOf).join(', ');
  }
  return compact(json);
}

/** Removes the white space from JSON. Parsing and writing it again would round long numbers. */
function compact(json: string): string {
  if (json.startsWith('[')) return `[${partsOf(json).map(compact).join(',')}]`;
  if (!json.startsWith('{')) return json;
  const parts = partsOf(json).map((part, index) => (index % 2 === 0 ? `${part}:` : `${compact(part)},`));
  return `{${parts.join('').slice(0, -1)}}`;
}
