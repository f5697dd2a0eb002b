import type { LineCut } from './recut.js';
import { isDecoration } from './ruled.js';

/** A console gives these two places each. */
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\uffe0-\uffe6]/g;
const FILLER = '\uffff';
/** A column's edge that more lines than this share run across has no gap by design. */
const CROSSED_SHARE = 0.2;

/** The line with a filler after each wide character, so that its positions are those on a screen. */
export function spread(line: string): string {
  return line.replace(WIDE, `$&${FILLER}`);
}

export function crosses(line: string, edge: number): boolean {
  return edge < line.length && line[edge - 1] !== ' ' && line[edge] !== ' ';
}

/** Cuts lines at these widths. All else follows from the first `lines`, so the same widths read a file the same way. */
export function fixedCut(lines: string[], widths: number[]): LineCut {
  let position = 0;
  const edges = widths.slice(0, -1).map((width) => (position += width));
  const rows = lines.filter((line) => line.trim() && !isDecoration(line));
  const within = (line: string): number[] => edges.slice(0, line.length);
  const cellsIn = (line: string): string[] =>
    [0, ...within(line)].map((start, index) => line.slice(start, edges[index]).replaceAll(FILLER, '').trim());

  // Values that start or end at an edge show whether the writer counted characters or places on a screen.
  const fit = (line: string): number =>
    within(line).reduce(
      (sum, edge) => sum + (crosses(line, edge) ? -2 : Number(/^ \S/.test(line.slice(edge - 1, edge + 1)))),
      0,
    );
  const isSpread = rows.reduce((sum, line) => sum + fit(spread(line)) - fit(line), 0) > 0;
  const measured = (line: string): string => (isSpread ? spread(line) : line);

  const sample = rows.map(measured);
  const crossings = (edge: number): number => sample.filter((line) => crosses(line, edge)).length;
  const gaps = edges.filter(
    (edge) => crossings(edge) <= Math.max(sample.length * CROSSED_SHARE, sample.length > 2 ? 1 : 0),
  );
  const crossedGap = (line: string): number | undefined => gaps.find((edge) => crosses(line, edge));
  const isRow = (line: string): boolean =>
    !isDecoration(line) && crossedGap(line) === undefined && cellsIn(line).filter(Boolean).length > 1;
  const titles = lines.findIndex((line) => isRow(measured(line)));

  return (text, row) => {
    const line = measured(text);
    const gap = crossedGap(line);
    if (gap === undefined) return cellsIn(line);
    if (row <= titles) return [text.trim()];
    const pieces = text.trim().split(/ {2,}/);
    if (pieces.length === widths.length) return pieces;
    // A value has outgrown its column. It is also given as a cell too many, which flags the row.
    const word = line.slice(line.lastIndexOf(' ', gap) + 1).split(' ', 1)[0];
    return [...cellsIn(line), word.replaceAll(FILLER, '')];
  };
}
