// Yes/no columns whose name says the opposite of a field's: "Email Opt Out" for "Marketing consent".
import type { PlainField } from '../../schema/types.js';
import type { Candidate, Column, Target } from '../candidates.js';
import { SHAPES } from '../shapes.js';
import { listOf, wordsOf } from '../text.js';
import { ANSWERS } from '../vocabulary/answers.js';

const NEGATION = /\b(do ?not|don ?t|not|non?|never|nicht|keine?|niet|geen|pas|sans|sin|nao)\b/;
const PREFIX = /^(un|in|dis|non)(?! )/;
const FILLER = /^(is|has|c|flag)$/;
const MOSTLY = 0.7;

const plain = (name: string): string =>
  wordsOf(name)
    .filter((word) => !FILLER.test(word))
    .join(' ');
const anyOf = (words: string): RegExp => new RegExp(`(^| )(${listOf(words).map(plain).join('|')})( |$)`);

/** What can be said either way round: the words for it, and those against. */
const SUBJECTS = [
  [
    /consent|opt(ed)? ?in|subscri|newsletter|marketing|contactable|einwillig|toestemming|\b(can|may|ok to) (e ?mail|contact|call)/,
    /opt(ed)? ?out|unsubscri|\bdnc\b|do ?n(o| )?t ?(e ?mail|mail|contact|call)|abgemeldet|widerspruch|desabonn|afgemeld/,
  ],
  [anyOf(ANSWERS.active), anyOf(`${ANSWERS.inactive} deactivated suspended archived discontinued`)],
  [/visible|published|public\b|sichtbar/, /hidden|invisible|unpublished|private|unsichtbar/],
  [/in stock|available/, /out of stock|sold out|unavailable/],
];

/** 1 if a name speaks for the subject, -1 if against, and 0 if not of it. */
function sideOf(name: string, [pro, contra]: RegExp[]): number {
  const against = contra.test(name);
  if (!against && !pro.test(name)) return 0;
  return against === NEGATION.test(name.replace(contra, '')) ? 1 : -1;
}

function denies(longer: string, name: string): boolean {
  return [NEGATION, PREFIX].some((part) => part.test(longer) && plain(longer.replace(part, '')) === name);
}

export function isOpposite({ type, label, key, aliases = [] }: PlainField, header: string): boolean {
  if (type !== 'boolean') return false;
  const column = plain(header);
  const names = [label, key, ...aliases].map(plain);
  if (!column || names.includes(column)) return false;
  const [name] = names;
  return (
    denies(column, name) ||
    denies(name, column) ||
    SUBJECTS.some((subject) => sideOf(name, subject) * sideOf(column, subject) < 0)
  );
}

/** Among several, the one that shares a word with the field goes first: "Email Opt Out" before "Do Not Call". */
export function byOpposite(targets: Target[], columns: Column[]): Candidate[] {
  return targets.flatMap((target) => {
    const { field } = target;
    if (field.type !== 'boolean') return [];
    const told = wordsOf(`${field.label} ${field.description ?? ''}`);
    return columns
      .filter(({ header, values }) => isOpposite(field, header) && values.share(SHAPES.flag.allows) >= MOSTLY)
      .map((column): Candidate => {
        const shares = wordsOf(column.header).some(
          (word) => word.length > 3 && told.some((each) => each.startsWith(word)),
        );
        const confidence = shares ? 0.7 : 0.6;
        return { target, column, rank: confidence, confidence, reason: 'match.opposite' };
      });
  });
}
