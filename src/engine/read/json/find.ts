import type { ReadOptions } from '../options.js';
import { isValid, isValidPython, valueEnd } from './syntax.js';

export interface FoundJson {
  format: 'json' | 'jsonl';
  /** The lines before it. */
  lead: string;
}

/** Comment lines, or a few lines of text and then a Markdown fence. After a quote, the fence may be in a cell of CSV. */
const LEAD =
  /^(?:(?:[^"\r\n]*\r?\n){0,10}?```\w* *\r?\n|(?:\s*(?:\/\/.*|#.*|\/\*(?:[^*]|\*(?!\/))*\*\/ *)\r?\n)+)/;
const LONGEST_LEAD = 4096;

/** The JSON that a file starts with, if any. */
export function findJson(head: string, edition: ReadOptions['edition']): FoundJson | undefined {
  const isFirst = edition === 1;
  const lead = (!isFirst && LEAD.exec(head.slice(0, LONGEST_LEAD))?.[0]) || '';
  const format = sniffJson(
    lead ? head.slice(lead.length).split('\n```', 1)[0] : head,
    (json) => isValid(json) || (!isFirst && isValidPython(json)),
  );
  return format && { format, lead };
}

/** Whether the start of a file is one JSON value, a value on each line, or neither. */
function sniffJson(head: string, isWellFormed: (json: string) => boolean): 'json' | 'jsonl' | undefined {
  const text = head.trimStart();
  if (
    !/^(\[\s*)*(\{\s*("[^\n]*?"\s*:|\})|\[\s*("|\]|(-?[\d.]+|null|true|false)\s*[,\]]))/.test(
      text.slice(0, 4096),
    )
  )
    return undefined;
  const lines = text.split(/[\r\n]+/, 3).filter((line) => line.trim() !== '');
  // If the first line is damaged the second decides, unless the first only opens a list.
  const isRecord = (line = ''): boolean => line[0] === text[0] && valueEnd(line, 0) > 0 && isWellFormed(line);
  const opensList = /^\[\s*$|^\{.*\[\s*$/.test(lines[0]);
  if (lines.length > 1 && (isRecord(lines[0]) || (!opensList && isRecord(lines[1])))) return 'jsonl';
  // A table whose first cell holds JSON goes on after it.
  const end = valueEnd(text, 0);
  return end > 0 && /^[,;\t|]/.test(text.slice(end, end + 1)) ? undefined : 'json';
}
