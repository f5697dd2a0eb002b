// Markdown tables, and those that database consoles print.
import type { LineCut } from './recut.js';
import { RULE, TOP_LINES } from './signs.js';

const BAR = /[|│┃║]/;
const STROKE = /[-=]{3}|-- -|- --|[─━═]{2}/;
/** A code fence, or a console's count of rows. */
const FRAME =
  /^(```\w*|\(\d+ ?\p{L}[\p{L} ()]*\)|\d+ rows? (in set|selected)\b[^|]*|\[\d+ rows x \d+ columns\])$/u;

/** Whether a line is only drawn around the table. A row of single dashes is data: they stand for missing values. */
export function isDecoration(line: string): boolean {
  const text = line.trim();
  return (STROKE.test(text) && RULE.test(text)) || FRAME.test(text);
}

/** A table with bars between its cells. `ruleRow` is the row of the rule below its header, however that is drawn. */
export function findBars(lines: string[]): { cut: LineCut; ruleRow?: number } | undefined {
  const isRow = (line = ''): boolean => BAR.test(line) && !RULE.test(line);
  const isRule = (line = ''): boolean => RULE.test(line) && !/[,;]/.test(line);
  const at = lines
    .slice(0, TOP_LINES)
    .findIndex((line, index) => isRow(line) && (isRule(lines[index + 1]) || isRule(lines[index - 1])));
  if (at < 0) return undefined;
  const below = lines[at + 1] ?? '';
  const cut = barCut(lines[at]);
  const width = cut(lines[at], 0).length;
  // Pipe-delimited text may have a first row of dashes for missing values, or a line of them further down.
  const isMarkdown = RULE.test(below) && cut(below, 0).length === width && /^\s*\||:|--/.test(below);
  const isDrawn = isDecoration(below) || isDecoration(lines[at - 1] ?? '');
  const isFirst = !isRow(lines[at - 1]) && !isRow(lines[at - 2]);
  const rows = lines.slice(at).filter((line) => line.trim() && !isDecoration(line));
  const isBarred = rows.slice(0, 2).every((line) => BAR.test(line));
  if (!(isMarkdown || isDrawn) || !isFirst || !isBarred) return undefined;
  return { cut, ruleRow: isMarkdown ? at + 2 : undefined };
}

/** Cuts lines as this header shows: with or without bars at the edges. */
function barCut(header: string): LineCut {
  const isBoxed = !header.includes('|');
  const bars = isBoxed ? /[│┃║]/g : /(?<!\\)\|/g;
  const places = Array.from(header.matchAll(bars), ({ index }) => index);
  // Without edges, psql prints a header with no first name as spaces and a bar.
  const hasLeftEdge = BAR.test(header.trimStart()[0]);
  const hasRightEdge = BAR.test(header.trimEnd().slice(-1));
  return (line) => {
    let cells = line.split(bars);
    // A console does not escape a bar within a value, but it lines up the others.
    if (cells.length > places.length + 1 && places.every((place) => line[place] === header[place]))
      cells = [-1, ...places].map((place, index) => line.slice(place + 1, places[index]));
    cells = cells.map((cell) => (isBoxed ? cell : cell.replaceAll('\\|', '|')).trim());
    if (hasLeftEdge && cells[0] === '') cells.shift();
    if (hasRightEdge && cells.at(-1) === '') cells.pop();
    return cells;
  };
}

/** Whether delimited text has dashes below each name of its header, a count of rows at its end, or a code fence around it. */
export function isRuledDelimited(lines: string[], delimiter: string): boolean {
  const filled = lines.map((line) => line.trim()).filter(Boolean);
  if (/^```\w*$/.test(filled[0]) || /^\(\d+ rows?( affected)?\)$/.test(filled.at(-1) ?? '')) return true;
  const at = filled.findIndex((line) => line.includes(delimiter));
  const [header, rule = ''] = filled.slice(at, at + 2);
  if (!isDecoration(rule)) return false;
  if (delimiter === '') return rule.length >= header.length;
  return rule.split(delimiter).every((cell) => RULE.test(cell));
}
