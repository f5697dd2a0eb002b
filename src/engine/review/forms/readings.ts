import type { FieldPipeline } from '../../check/field-pipeline.js';
import { readerOf } from '../../types/readers.js';
import { Flagged, type Conventions } from '../../values/cell.js';
import { conventionsOfFormat } from '../../values/conventions/readings.js';
import { showValue } from '../../values/show.js';
import type { Form } from './form.js';

export interface Spellings {
  /** Every way there is, the likeliest first. */
  all: Conventions[];
  /** Those that the user is known to use. */
  users: Conventions[];
}

/**
 * Reads typed numbers or dates. The spellings that read the most of them compete. Among those, the user's and the
 * column's count before the rest, and if they disagree there are several ways.
 */
export function spelledReader(
  { field, conventions }: FieldPipeline,
  { all, users }: Spellings,
): Form['read'] {
  const reader = (spelling: Conventions, format?: string): ((text: string) => string | undefined) => {
    const read = readerOf(field).read(
      // Too many decimals are an error of the right reading, and no reason to take another.
      { ...field, format, decimals: undefined },
      { conventions: { ...spelling, percent: 'points' }, min: field.min, max: field.max },
    );
    return (text) => {
      const cell = text === '' ? null : read(text, 'text');
      // What has a warning is left for the field's own reader to warn of.
      return cell === null || cell instanceof Flagged ? undefined : showValue(field, cell);
    };
  };
  const ofColumn = reader({ ...conventionsOfFormat(field), ...conventions }, field.format);
  const [own, others] = [users, all].map((spellings) => spellings.map((spelling) => reader(spelling)));

  return (given, isFromFile) => {
    const texts = given.map((text) => text.trim());
    const known = isFromFile ? [ofColumn, ...own] : [...own, ofColumn];
    const results = [...known, ...others].map((read) => texts.map(read));
    const scores = results.map((result) => result.filter((text) => text !== undefined).length);
    const best = Math.max(...scores);
    const isKnown = scores.indexOf(best) < known.length;
    const ways = results
      .filter((_, at) => scores[at] === best && at < known.length === isKnown)
      .map((result) => result.map((text, at) => text ?? given[at]));
    const isSame = (a: string[], b: string[]): boolean => a.every((text, at) => text === b[at]);
    return ways.filter((way, at) => ways.findIndex((other) => isSame(way, other)) === at);
  };
}

/** Marks of direction would be searched for and copied along. */
export const withoutMarks = (text: string): string => text.replace(/[\u200e\u200f\u061c]/g, '');
