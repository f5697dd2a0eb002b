// Guesses a select field's column from its values.
import type { Candidate, Column, Target } from '../candidates.js';
import { optionSpellings } from '../expectations.js';
import { says } from '../shapes.js';

/** "Laptops" and "Running" still name the options "Laptop" and "Run". */
const LONGEST_ENDING = 4;
const SHORTEST_STEM = 3;

export function byOptions(targets: Target[], columns: Column[]): Candidate[] {
  return targets.flatMap((target) => {
    // Numbers, single letters, yes and no stand in too many columns to tell one.
    const options = new Set(
      optionSpellings(target.field).filter((text) => /\D./.test(text) && !says(text, 'true', 'false')),
    );
    if (options.size === 0) return [];
    return columns.flatMap((column): Candidate[] => {
      const { spellings } = column.values;
      const found = spellings.map((text) => optionIn(text, options)).filter(Boolean);
      const share = found.length / spellings.length;
      const isVaried = new Set(found).size > 1;
      if (!(share >= (isVaried ? 0.5 : 0.8))) return [];
      const confidence = (isVaried ? 0.6 : 0.45) + 0.2 * share;
      return [{ target, column, rank: confidence, confidence, reason: 'match.options' }];
    });
  });
}

function optionIn(text: string, options: Set<string>): string | undefined {
  const shortest = Math.min(text.length, Math.max(SHORTEST_STEM, text.length - LONGEST_ENDING));
  for (let end = text.length; end >= shortest; end--) {
    if (options.has(text.slice(0, end))) return text.slice(0, end);
  }
  return undefined;
}
