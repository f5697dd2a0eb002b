import type { Notice } from '../../issue.js';
import { PlainError } from '../../plain-error.js';
import type { BlockParser } from '../text/block-index.js';
import type { Excerpt } from '../text/excerpt.js';
import { checkDepth, skipSpace, UNFINISHED, valueEnd } from './syntax.js';

/** Where a block starts in the structure of the file. */
export interface JsonPlace {
  /** Counted from 1 in each list. */
  row: number;
  /** How many objects are open around this place. */
  depth: number;
  /** How many lists have begun, and the key of the latest. */
  list: number;
  name: string;
  isInList: boolean;
}

export const START: JsonPlace = { row: 1, depth: 0, list: 0, name: '', isInList: false };

export interface JsonRecord {
  row: number;
  json: string;
  isDamaged?: boolean;
}

/** Records of one list, not yet checked. */
export interface JsonRecords {
  list: number;
  name: string;
  records: JsonRecord[];
}

export function listNotice(name: string): Notice {
  return { code: 'json-list', message: { key: 'notice.jsonList', params: { name } } };
}

type Parser = BlockParser<JsonPlace, JsonRecords>;

/** JSON Lines: each line that is not blank is a record. */
export const parseLines: Parser = (excerpt, place, enough) => {
  const { text, isLast } = excerpt;
  const records: JsonRecord[] = [];
  const cuts: number[] = [];
  const lineEnd = /\r\n?|\n|$/g;
  let { row } = place;
  let start = 0;
  while (start < Math.min(text.length, enough)) {
    const end = lineEnd.exec(text)?.index ?? text.length;
    if (!isLast && lineEnd.lastIndex === text.length) break;
    const json = text.slice(start, end).trim();
    if (json) {
      records.push({ row, json });
      cuts.push(start);
    }
    row++;
    start = lineEnd.lastIndex;
  }
  markDamage(excerpt, records, [...cuts, start]);
  return { content: { list: 0, name: '', records }, end: start, next: { ...place, row } };
};

/** One JSON value: the records are the items of a list, which may lie inside objects. Blocks end at commas. */
export const parseLists: Parser = (excerpt, first, enough) => {
  const { text, isLast } = excerpt;
  const records: JsonRecord[] = [];
  const cuts: number[] = [];
  let place = first;
  let start = 0;
  do {
    const next = { ...place };
    const step = readToComma(text, start, next);
    const isComplete = next.depth === 0 && !next.isInList;
    if (!step || (!step.hasComma && !(isLast && isComplete))) {
      if (isLast) throw damagedJson(place);
      break;
    }
    if (step.json !== undefined) {
      records.push({ row: next.row - 1, json: step.json });
      cuts.push(start);
    }
    if (step.hasComma && step.end === text.length && isLast) throw damagedJson(next);
    place = next;
    start = step.end;
    // A block holds records of one list only.
  } while (start < Math.min(text.length, enough) && (place.isInList || records.length === 0));
  markDamage(excerpt, records, [...cuts, start]);
  return { content: { list: place.list, name: place.name, records }, end: start, next: place };
};

/** Moves `place` on past the next comma outside any record, and gives the record on the way, if any. */
function readToComma(
  text: string,
  start: number,
  place: JsonPlace,
): { end: number; hasComma: boolean; json?: string } | undefined {
  let json: string | undefined;
  let key = '';
  let isClosed = false;
  for (let at = skipSpace(text, start); at < text.length; at = skipSpace(text, at)) {
    const character = text[at];
    if (isClosed) throw damagedJson(place);
    if (character === ',') return { end: at + 1, hasComma: true, json };
    let end = at + 1;
    if (place.isInList && character === ']') place.isInList = false;
    else if (place.isInList) {
      end = valueEnd(text, at);
      if (json !== undefined) throw damagedJson(place);
      json = text.slice(at, end);
      place.row++;
    } else if (character === '{') checkDepth(++place.depth);
    else if (character === '}') place.depth--;
    else if (character === '[' && (place.depth === 0 || /[{[]/.test(text.charAt(skipSpace(text, end))))) {
      if (json !== undefined) throw damagedJson(place);
      Object.assign(place, { row: 1, list: place.list + 1, name: key, isInList: true });
    } else if (character !== ':') {
      end = valueEnd(text, at);
      key = text.slice(at + 1, end - 1);
    }
    if (end === UNFINISHED) return undefined;
    if (end === at) throw damagedJson(place);
    isClosed = place.depth === 0 && !place.isInList;
    at = end;
  }
  return { end: text.length, hasComma: false, json };
}

/** The keys will take row 1, so records are one row further down than their place in the list. */
function damagedJson(place: JsonPlace): PlainError {
  return new PlainError('corrupt-file', 'error.damagedJson', { row: String(place.row + 1) });
}

function markDamage(excerpt: Excerpt, records: JsonRecord[], cuts: number[]): void {
  for (const record of excerpt.damagedRecords(cuts)) records[record].isDamaged = true;
}
