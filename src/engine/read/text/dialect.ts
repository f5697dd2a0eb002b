import { cellsOf, type Doubt } from '../grid.js';
import type { ReadOptions } from '../options.js';
import type { Dialect } from './quotes.js';
import { hasNaturalCommas, tryDialect, type Trial } from './trial.js';

type Given = Pick<ReadOptions, 'delimiter' | 'quote' | 'escape' | 'comment' | 'edition'>;

/** On a tie the earlier wins. Commas are common in values, and bars in lists within a value. */
const USUAL_DELIMITERS = ['\t', ';', ',', '|'];
const RARE_DELIMITERS = ['\x1f', '\x01', '||', '^', '~', '¦', '§', ':', ' '];
/** Scores within this share of each other are too close to decide by. */
const CLOSE = 0.92;
const PLAIN_COMMENT = /^(#+|\/\/)(\s|$)/;
const SENTENCE_END = /\p{L} \p{L}.*[.!?]$/u;
const TABULAR = /[\t|"]|[,;]\S/;
const PREVIEW = { rows: 4, columns: 8, characters: 80 };

/** Fills in what is not given from a sample of whole lines. `isWhole` says that it is the entire file. */
export function detectDialect(
  sample: string,
  isWhole: boolean,
  given: Given,
): { dialect: Dialect; doubt?: Doubt } {
  const body = withoutProse(sample, given.comment);
  const choices =
    given.delimiter === undefined ? chooseDelimiter(body, given) : [tryQuotes(body, given.delimiter, given)];
  const [chosen] = choices;
  const comment = given.comment ?? detectComment(sample, isWhole, chosen);
  // The rest of the dialect follows from these four, so that passing them as options reads the file the same way.
  const { dialect, width } = tryDialect(withoutProse(sample, comment), { ...chosen.dialect, comment });
  const doubt: Doubt = { option: 'delimiter', choices: choices.map(describe) };
  return { dialect: { ...dialect, width }, doubt: choices.length > 1 ? doubt : undefined };
}

/** Leaves out comments, and sentences above the table: their punctuation says nothing about it. */
function withoutProse(sample: string, comment = ''): string {
  const lines = sample.split(/\r\n?|\n/).filter((line) => !PLAIN_COMMENT.test(line));
  const isProse = (line: string): boolean => SENTENCE_END.test(line.slice(-200)) && !TABULAR.test(line);
  const tableStart = lines.findIndex((line) => !isProse(line) && /[\t|",;]/.test(line));
  if (lines.every((line) => line === '')) return sample;
  const kept = lines.filter((line, index) => index >= tableStart || !isProse(line));
  return kept.filter((line) => !comment || !line.startsWith(comment)).join('\n');
}

/** The best reading with this delimiter. Double quotes, doubled inside a cell, stand unless others do better. */
function tryQuotes(sample: string, delimiter: string, given: Given): Trial {
  const tryEscapes = (quote: string): Trial => {
    const dialect: Dialect = {
      delimiter,
      quote,
      escape: given.escape ?? 'double',
      comment: '',
      padded: false,
      lenient: given.edition !== 1,
      width: 0,
    };
    const usual = tryDialect(sample, dialect);
    if (given.escape || !quote || !sample.includes(`\\${quote}`)) return usual;
    const backslash = tryDialect(sample, { ...dialect, escape: 'backslash' });
    return backslash.score > usual.score ? backslash : usual;
  };
  const double = tryEscapes(given.quote ?? '"');
  if (given.quote !== undefined || delimiter === "'" || !sample.includes("'")) return double;
  const single = tryEscapes("'");
  if (single.quotedCells <= double.quotedCells) return double;
  // A few values in apostrophes do not make the apostrophe the quote character.
  const isHabit = single.quotedCells >= Math.min(single.table.length / 2, 50);
  const isAsGood = single.score === double.score && single.block.length === double.block.length;
  return single.score > double.score || (isHabit && isAsGood) ? single : double;
}

/** The reading to use, followed by any that fit as well. */
function chooseDelimiter(sample: string, given: Given): Trial[] {
  const tryAll = (delimiters: string[]): Trial[] =>
    delimiters
      .filter((delimiter) => sample.includes(delimiter) && delimiter !== given.quote)
      .map((delimiter) => tryQuotes(sample, delimiter, given))
      .filter((trial) => trial.width > 1);
  const oneColumn = (): Trial => tryQuotes(sample, '', given);

  const usual = tryAll(USUAL_DELIMITERS).filter((trial) => !isIncidental(trial));
  const isSettled = usual.some(
    (trial) => isRegular(trial) && !isText(trial) && trial.dialect.delimiter !== '|',
  );
  const rare = isSettled ? [] : tryAll(RARE_DELIMITERS).filter(isConvincing);
  const trials = rare[0]?.dialect.delimiter === '||' ? rare : [...usual, ...rare];
  if (trials.length === 0) return [oneColumn()];

  const merits = trials.map((trial) => merit(trial, trials));
  const close = trials.filter((_, index) => merits[index] >= Math.max(...merits) * CLOSE);
  const mostRows = Math.max(...close.map((trial) => trial.table.length));
  return weighOneColumn(
    close.filter((trial) => trial.table.length === mostRows),
    oneColumn,
  );
}

/** A list such as `Doe, Jo` or `1,5` under a heading looks just like two columns under a title. */
function weighOneColumn(tied: Trial[], oneColumn: () => Trial): Trial[] {
  const [best] = tied;
  const { block, split, width, dialect } = best;
  const [first] = split;
  const isUnderHeading = first > 0 && block.rowNumber(first) === block.rowNumber(first - 1) + 1;
  if (isUnderHeading && isText(best)) return isRegular(best) ? [oneColumn(), best] : [oneColumn()];
  const isUnderWord = isUnderHeading && first === 1 && !block.text(0).includes(' ');
  const mayBeList = isText(best) || (isUnderWord && dialect.delimiter === ',');
  return width === 2 && mayBeList ? [...tied, oneColumn()] : tied;
}

function merit(trial: Trial, rivals: Trial[]): number {
  const isDoubtful = !USUAL_DELIMITERS.includes(trial.dialect.delimiter) || isText(trial);
  const missesHeader = rivals.some((rival) => startsAbove(rival, trial));
  return trial.score * (isDoubtful ? 0.85 : 1) * (missesHeader ? 0.7 : 1);
}

/** Whether one reading has the other's rows in its table, and the line above them too. */
function startsAbove(rival: Trial, { block, table }: Trial): boolean {
  const firstRow = block.rowNumber(table[0]);
  const rows = rival.table.map((record) => rival.block.rowNumber(record));
  return rows.length > table.length && rows.includes(firstRow - 1) && rows.includes(firstRow);
}

/** Nearly all records from the table's first on have its width. */
function isRegular({ block, table }: Trial): boolean {
  return table.length >= (block.length - table[0]) * 0.95;
}

/** The commas could be part of a name, a sentence or a number: in the first row and nearly all others. */
function isText({ block, split, dialect, quotedCells }: Trial): boolean {
  if (dialect.delimiter !== ',' || quotedCells > 0) return false;
  const natural = split.filter((record) => hasNaturalCommas(block.text(record)));
  return natural[0] === split[0] && natural.length >= split.length * 0.9;
}

/** The character merely occurs in some values of a single column. */
function isIncidental(trial: Trial): boolean {
  const { block, split } = trial;
  const unsplit = block.length - split[0] - split.length;
  if (split[0] === 0 && !isText(trial)) return false;
  if (split[0] > 0 && split.length === 1) return true;
  return unsplit > split.length;
}

/** A rare delimiter must cut every line alike, and not merely cut up times, addresses or names. */
function isConvincing(trial: Trial): boolean {
  const { block, table, dialect } = trial;
  if (table.length < 2 || !isRegular(trial)) return false;
  if (dialect.delimiter !== ':' && dialect.delimiter !== ' ') return table[0] <= table.length;
  if (table[0] > 0 || table.length < 3) return false;
  if (dialect.delimiter === ':')
    return !/\d:\d|:[/\\ ]/.test(block.text(0)) && !/^[\da-f:]+$/i.test(block.text(0));
  const values = cellsOf(block, 1);
  const measurements = values.filter((value) => /^-?\d+\.\d+$/.test(value));
  return trial.quotedCells >= Math.min(table.length, 100) / 2 || measurements.length > values.length / 2;
}

/**
 * A line counts as a comment only if it cannot be taken for a row. While part of the file is unseen the prefix
 * includes the space, so that a later `#1001` is still data.
 */
function detectComment(sample: string, isWhole: boolean, { dialect, width }: Trial): string {
  if (width === 1) return '';
  const { block } = tryDialect(sample, dialect);
  const lines = Array.from({ length: block.length }, (_, record) => block.text(record));
  const isComment = (line: string): boolean => {
    const cells = line.split(dialect.delimiter).length;
    const isSentence = dialect.delimiter === ',' && !dialect.padded && hasNaturalCommas(line);
    return PLAIN_COMMENT.test(line) && (cells === 1 || cells < width - 1 || isSentence);
  };
  const prefix = (isWhole ? ['#', '# ', '// '] : ['# ', '// ']).find((start) => {
    const prefixed = lines.filter((line) => line.startsWith(start));
    return prefixed.length > 0 && prefixed.every(isComment);
  });
  return prefix ?? '';
}

function describe({ block, dialect, table }: Trial): Doubt['choices'][number] {
  const first = Math.max(0, table[0] - 1);
  const preview = Array.from({ length: Math.min(block.length - first, PREVIEW.rows) }, (_, index) =>
    cellsOf(block, first + index)
      .slice(0, PREVIEW.columns)
      .map((cell) => cell.slice(0, PREVIEW.characters)),
  );
  return { value: dialect.delimiter, preview };
}
