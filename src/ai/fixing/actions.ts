import type { Fix } from '../../engine/review/fix.js';

export const MOST_FIXES = 10;
/** The group of every row with an error. It exists whether or not a request lists it. */
export const ALL_ERRORS = 'errors';

export const PROPERTY_TYPES = {
  field: 'string',
  problem: 'string',
  text: 'string',
  find: 'string',
  replace: 'string',
  from: 'string',
  length: 'number',
  matchCase: 'boolean',
  wholeCell: 'boolean',
} as const;

export type Property = keyof typeof PROPERTY_TYPES;

export interface Action {
  required: Property[];
  optional: Property[];
  /** For the model. */
  meaning: string;
}

/** The prompt, the reply's schema and the check of the reply all come from this table. */
export const ACTIONS: Record<Fix['action'], Action> = {
  set: {
    required: ['field', 'text'],
    optional: ['problem'],
    meaning: 'writes the same "text" into "field" in each row. An empty text clears the cells.',
  },
  replace: {
    required: ['find', 'replace'],
    optional: ['field', 'matchCase', 'wholeCell', 'problem'],
    meaning:
      'changes "find" to "replace" in "field", or in every field if that is null. Both are literal text, never a pattern, and "find" is not empty. With "matchCase", upper and lower case differ. With "wholeCell", only cells that hold nothing but "find" change.',
  },
  uppercase: onField([], 'writes the text of "field" in capitals.'),
  lowercase: onField([], 'writes the text of "field" in small letters.'),
  capitalize: onField([], 'gives each word of "field" a capital, and small letters after it.'),
  prefix: onField(['text'], 'puts "text" before each cell of "field" that is not empty.'),
  suffix: onField(['text'], 'puts "text" after each cell of "field" that is not empty.'),
  pad: onField(
    ['text', 'length'],
    'repeats the one character in "text" before each cell of "field" until it has "length" characters.',
  ),
  cut: onField(['length'], 'keeps only the first "length" characters of each cell of "field".'),
  fill: onField(['from'], 'fills the empty cells of "field" from the field whose key is "from".'),
  suggest: onProblem("takes the importer's own safe corrections for the problem, where it has any."),
  delete: onProblem('deletes the rows that have the problem.'),
  'keep-first': onProblem(
    'keeps the first row of each duplicate and deletes the others. Only for the code "unique".',
  ),
  'keep-last': onProblem(
    'keeps the last row of each duplicate and deletes the others. Only for the code "unique".',
  ),
  repair: onProblem(
    'joins or splits damaged rows where the importer can tell how. Only for a problem with whole rows.',
  ),
  accept: onProblem('keeps damaged rows as they are shown. Only for a problem with whole rows.'),
};

function onField(required: Property[], meaning: string): Action {
  return { required: ['field', ...required], optional: ['problem'], meaning };
}

function onProblem(meaning: string): Action {
  return { required: ['problem'], optional: [], meaning };
}
