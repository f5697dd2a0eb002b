// Decides, for each field of money, whether the file shows money out in some other way than by a minus.
import { columnsOf, hasArithmetic, type FieldMapping } from '../../recipe/recipe.js';
import { isMoney } from '../../schema/field-types.js';
import type { PlainField } from '../../schema/types.js';
import { balanceOf, type SampleColumn } from './columns.js';
import { directions, opposite, pairs, type Signing, type Way } from './ways.js';
import { namesBalance, sideOf } from './words.js';

const EXAMPLES = 3;
const MOST_CHOICES = 3;
const AMOUNT = /amount|amt|value|sum|total|betrag|bedrag|montant|import[eo]|valor|tutar|金[额額]|مبلغ/i;
const STRENGTH = ['balance', 'words', 'hint'];

export interface SignFinding {
  field: string;
  /** The likeliest first, each with what it makes of the same few rows. */
  choices: { signing: Signing; examples: number[] }[];
  /** Why the first applies unasked. Without it, the user must be asked. */
  by?: 'balance' | 'words';
}

export interface SignRequest {
  fields: PlainField[];
  mapping: FieldMapping[];
  /** Fields that the user has mapped, which stay as they are. */
  chosen: string[];
  /** Fields whose column is only a guess. */
  guessed: string[];
}

export function findSigns(
  all: SampleColumn[],
  { fields, mapping, chosen, guessed }: SignRequest,
): SignFinding[] {
  const entries = new Map(mapping.map((entry) => [entry.field, entry]));
  const findings: SignFinding[] = [];
  // A field that is itself called "Debit" or "Balance" wants its column as it is.
  const wantsSigns = ({ key, label }: PlainField): boolean =>
    ![key, label].some((name) => sideOf(name) ?? namesBalance(name));
  const amounts = fields.filter((field) => isMoney(field) && (field.signed || wantsSigns(field)));
  const rank = ({ key, label, signed }: PlainField): number =>
    signed ? 0 : AMOUNT.test(`${key} ${label}`) ? 1 : 2;

  for (const field of amounts.sort((a, b) => rank(a) - rank(b))) {
    const { key, signed = false } = field;
    const entry = entries.get(key) ?? { field: key, columns: [] };
    if (chosen.includes(key) || hasArithmetic(entry) || entry.split || entry.fixed !== undefined) continue;
    if (!signed && findings.length > 0) break;
    const taken = new Set([...entries.values()].filter((other) => other !== entry).flatMap(columnsOf));
    const own = all.filter(({ position }) => entry.columns.includes(position));
    const [column] = own.length === 1 && own[0].isNumeric ? own : [];
    const isSettled =
      column?.figures.every(Number.isFinite) &&
      balanceOf(column.figures, all, entry.columns, { share: 1 })?.factor === 1;
    if (isSettled) continue;

    const mayMove =
      own.length === 0 || guessed.includes(key) || own.some(({ header }) => namesBalance(header));
    const ways = pairs(
      all.filter(({ position }) => !taken.has(position)),
      all,
    ).filter(
      ({ signing }) =>
        (mayMove && rank(field) < 2) ||
        (own.length > 0 && entry.columns.every((each) => signing.columns.includes(each))),
    );
    if (column) {
      // A host that takes the direction as a field of its own signs the amounts itself.
      const found = directions(column, all);
      const isHosts = ({ signing }: Way): boolean => !signed && taken.has(signing.sign?.column ?? -1);
      if (found.some(isHosts)) continue;
      ways.push(...found);
    }
    const turned = column && ways.length === 0 ? opposite(column, all, signed) : undefined;
    if (turned) ways.push(turned);
    if (ways.length === 0) continue;

    const [best, ...others] = ways.sort((a, b) => lead(b, a) || markersIn(a) - markersIn(b));
    const hasRival = others.some(
      (other) => lead(best, other) === 0 && String(other.amounts) !== String(best.amounts),
    );
    const by = best.by === 'balance' || (best.by === 'words' && signed && !hasRival) ? best.by : undefined;
    const offered = [best, ...others.slice(0, MOST_CHOICES - 1)];
    const asItIs = column ? [{ signing: { columns: entry.columns }, amounts: column.figures }] : [];
    const rows = telling(best.amounts);
    const choices = [...offered, ...asItIs].map(({ signing, amounts }) => ({
      signing,
      examples: rows.map((at) => amounts[at] || 0),
    }));
    findings.push({ field: key, choices, by });
    if (by) entries.set(key, { field: key, ...best.signing });
  }
  return findings;
}

/** By the kind of evidence, then by how many rows get an amount. */
function lead(a: Way, b: Way): number {
  const filled = ({ amounts }: Way): number => amounts.filter(Boolean).length;
  return STRENGTH.indexOf(b.by) - STRENGTH.indexOf(a.by) || filled(a) - filled(b);
}

function markersIn({ signing: { sign } }: Way): number {
  return sign ? sign.negative.length + sign.positive.length : 0;
}

/** The positions of a few amounts, of both signs if there are both. */
function telling(amounts: number[]): number[] {
  const filled = [...amounts.keys()].filter((at) => amounts[at]);
  const firsts = [filled.find((at) => amounts[at] < 0), filled.find((at) => amounts[at] > 0)];
  return [...new Set([...firsts, ...filled])]
    .filter((at) => at !== undefined)
    .slice(0, EXAMPLES)
    .sort((a, b) => a - b);
}
