import type { LineCut } from './recut.js';
import { isDecoration } from './ruled.js';

/** A console gives these two places each. */
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\uffe0-\uffe6]/g;
const FILLER = '\uffff';

/** The line with a filler after each wide character, so that its positions are those on a screen. */
export function spread(line: string): string {
  return line.replace(WIDE, `$&${FILLER}`);
}

export function crosses(line: string, edge: number): boolean {
  return edge < line.length && line[edge - 1] !== ' ' && line[edge] !== ' ';
}

/**
 * Cuts lines at these widths. `hasGaps` says that the columns were found by the gaps between them, so that no value
 * should run across an edge. All else follows from the first `lines`.
 */
export function fixedCut(lines: string[], widths: number[], hasGaps: boolean): LineCut {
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

  const crossedGap = (line: string): number | undefined =>
    hasGaps ? within(line).find((edge) => crosses(line, edge)) : undefined;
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
