import type { Delimited } from '../text/delimited-grid.js';

/** A table is expected to start within so many lines. */
export const TOP_LINES = 40;
/** Dashes or box-drawing characters, and what may stand between them. */
export const RULE = /^(?=.*[-=\u2500-\u257f])[-=+|:,;\s\u2500-\u257f]+$/;
export const QUOTED_LINE = /^"(?:[^"]|"")+"([,;]*)$/;
export const WIDE_GAP = /\S {2,}\S/;
/** Typists put two spaces after a sentence. */
export const SENTENCES = /\p{L}[.!?] {2}\S/u;
export const LONGEST_LINE = 10_000;

/** A quick look at whether text may be other than delimited, so that ordinary files load no more code. */
export function mayHaveLayout({ sample, dialect, skipped }: Delimited): boolean {
  const lines = sample.split(/[\r\n]+/, TOP_LINES).filter((line) => line && line.length < LONGEST_LINE);
  if (skipped > 0 || lines.length < 2) return false;
  const [first] = lines;
  const isUnsplit = dialect.delimiter === '' || !first.includes(dialect.delimiter);
  return (
    lines.some((line) => RULE.test(line) || /^(\(\d+ rows?\b|```)/.test(line)) ||
    lines.filter((line) => WIDE_GAP.test(line)).length > (isUnsplit ? 1 : lines.length / 2) ||
    (QUOTED_LINE.test(first) && /[,;|\t]/.test(first)) ||
    (isUnsplit && first.includes(' ') && (/\S +\S+ +\S/.test(first) || /(^| )"/m.test(sample)))
  );
}
