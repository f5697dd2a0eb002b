// Lines that are no records whatever the schema, as the first lines show them.
import type { Line } from '../lines.js';

export const RULE = /^[-=_+*:─━═]{3,}$/;

/** A line of dashes or the like, drawn between rows. */
export function isRuled({ cells, filled }: Pick<Line, 'cells' | 'filled'>): boolean {
  return (
    cells.every((cell) => !cell || RULE.test(cell)) && (filled > 1 || cells[cells.length - 1].length > 5)
  );
}

/** The rows in which a survey's export has its questions and their ids, straight below the header. */
export function surveyRows(lines: Line[]): Line[] {
  const ids = lines
    .slice(0, 2)
    .findIndex(({ cells }) => cells.every((cell) => /^\{["']ImportId["']:/.test(cell)));
  return lines.slice(0, ids + 1);
}

/** Whether a first row only explains the columns. It could be data, so it is flagged and not left out. */
export function explainsHeader(header: Line | undefined, [first, ...others]: Line[]): boolean {
  if (!header || others.length === 0) return false;
  const explains = (cell: string): boolean => /[?？]$|^(Open-Ended )?Response$/.test(cell);
  const places = [...first.cells.keys()].filter(
    (at) => explains(first.cells[at]) || (first.cells[at] && first.cells[at] === header.cells[at]),
  );
  const isAlone = others.every(({ cells }) => places.every((at) => !explains(cells[at] ?? '')));
  return (
    places.length > 1 &&
    places.length * 2 >= first.filled &&
    isAlone &&
    first.looks.every((look) => look === 'text' || look === 'blank')
  );
}

/** Whether each row starts with its number, for which the header has no cell, as R writes tables. */
export function hasRowNames(header: Line, sample: Line[]): boolean {
  const namesNumber =
    /(^|\P{L})(id|no?|nr|num\p{L}*|index|row|line|rank|pos\p{L}*|key|code)(\P{L}|$)|Id$|#|^$/iu.test(
      header.cells[0],
    );
  return (
    !namesNumber &&
    sample.length > 1 &&
    sample.some(({ cells }) => cells.length > header.raw.length) &&
    sample.every(({ raw, cells }, at) => raw.length === header.raw.length + 1 && cells[0] === String(at + 1))
  );
}
