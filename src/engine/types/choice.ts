import type { Issue } from '../issue.js';
import { isFreeList } from '../schema/access.js';
import type { Option, PlainField } from '../schema/types.js';
import { Flagged, type CellReader, type Suggester } from '../values/cell.js';
import { error, unreadable } from '../values/issues.js';
import { listSeparator, showValue } from '../values/show.js';
import { fold, isPlaceholder } from '../values/spelling.js';
import { trimCell } from '../values/trim.js';
import { openChoicesOf, type LookedUp } from './open-choices.js';

const YES =
  'yes y t 1 1.0 on checked ticked enabled [x] ✓ ✔ ✔️ ☑ ☑️ ✅ ja j wahr oui vrai sí si sì verdadero sim verdadeiro vero waar tak prawda да истина ' +
  'evet doğru はい 是 真 예 네 참 نعم صحيح';
const NO =
  'no n f 0 0.0 off unchecked unticked disabled [] ✗ ✘ ☐ ❌ nein falsch non faux falso não nao nee onwaar nie fałsz нет ложь ' +
  'hayır yanlış いいえ 偽 否 假 아니요 아니오 거짓 لا خطأ';

const BOOLEANS: Option[] = [
  { value: 'true', aliases: ['TRUE', 'True', 'Yes', 'Y', ...YES.split(' ')] },
  { value: 'false', aliases: ['FALSE', 'False', 'No', 'N', ...NO.split(' ')] },
];

const SEPARATOR = /([,;|\n\r])/;
const OPTIONS_IN_MESSAGE = 8;
/** Four pieces, and the separators between them. */
const LONGEST_LOOKED_UP = 7;
const MOST_ISSUES_KEPT = 200_000;

/** Gives the value of the option that a text names, '' if it stands for nothing, or undefined. */
type Lookup = (text: string) => string | undefined;

function optionsOf(field: PlainField): Option[] {
  return field.type === 'boolean' ? BOOLEANS : (field.options ?? []);
}

function namesOf({ value, label = value, aliases = [] }: Option): string[] {
  return [value, label, ...aliases];
}

/** A name that two options share names neither, unless it is the value of one. */
function indexNames(options: Option[], keyOf: (name: string) => string): Map<string, string | undefined> {
  const index = (names: (option: Option) => string[]): Map<string, string | undefined> => {
    const values = new Map<string, string | undefined>();
    for (const option of options) {
      for (const key of new Set(names(option).map(keyOf)))
        values.set(key, values.has(key) ? undefined : option.value);
    }
    return values;
  };
  return new Map([...index(namesOf), ...index(({ value }) => [value])]);
}

function nameFinder(options: Option[]): Lookup {
  const exact = indexNames(options, (name) => name);
  let folded: typeof exact | undefined;
  return (text) => exact.get(text) ?? (folded ??= indexNames(options, fold)).get(fold(text));
}

const answerFinders = new WeakMap<Option[], Lookup>();

function lookedUpValue({ answers }: LookedUp, text: string): string | undefined {
  // A list is asked about piece by piece, so a name with a comma in it comes in the answer for its first piece.
  const options = answers.get(text) ?? answers.get(trimCell(text.split(SEPARATOR, 1)[0]));
  if (!options) return undefined;
  let find = answerFinders.get(options);
  if (!find) answerFinders.set(options, (find = nameFinder(options)));
  return find(text);
}

function optionLookup(field: PlainField): Lookup {
  const open = openChoicesOf(field);
  const findListed = nameFinder(optionsOf(field));
  // Outside a column, the text is the host's own: a default, a rule's value, or a stored record's.
  if (isFreeList(field) || (!open && (field.lookup ?? field.allowNew)))
    return (text) =>
      findListed(text) ??
      (field.type === 'multiselect' && /[,;|\n\r]|^[[{].*[\]}]$/.test(text) ? undefined : text);
  const lookedUp = open?.lookedUp;
  if (lookedUp && !field.options?.length) return (text) => lookedUpValue(lookedUp, text);
  return (text) => {
    const value = findListed(text) ?? (lookedUp && lookedUpValue(lookedUp, text));
    return value ?? (field.type === 'boolean' && isPlaceholder(text) ? '' : undefined);
  };
}

function unquoted(item: string): string {
  try {
    return JSON.parse(item) as string;
  } catch {
    return item.slice(1, -1);
  }
}

/** The items of a list as programs write it: `["a","b"]`, `['a', 'b']` or `{a,b}`. */
function unbracketed(text: string): string {
  if (!/^(?:\[[^[\]]*\]|\{[^{}]*\})$/.test(text)) return text;
  return text
    .slice(1, -1)
    .replace(/(?<=^|,) ?(?:"[^"]*"|'[^']*') ?(?=,|$)/g, (item) => unquoted(item.trim()));
}

/** Cuts a cell into items, keeping together the longest run of pieces that names an option. */
function itemSplitter(field: PlainField): (text: string, find: Lookup) => string[] {
  if (field.type !== 'multiselect') return (text) => (text ? [text] : []);
  const names = optionsOf(field).flatMap(namesOf);
  const longestRun = names.reduce(
    (most, name) => Math.max(most, name.split(SEPARATOR).length),
    field.lookup ? LONGEST_LOOKED_UP : 1,
  );
  return (text, find) => {
    // Pieces and separators take turns, hence the steps of two.
    const list = unbracketed(text);
    const pieces = (list === text || find(text) === undefined ? list : text).split(SEPARATOR);
    const items: string[] = [];
    for (let start = 0; start < pieces.length;) {
      let end = Math.min(start + longestRun, pieces.length);
      const run = (): string => trimCell(pieces.slice(start, end).join(''));
      while (end > start + 1 && find(run()) === undefined) end -= 2;
      const item = run();
      if (item) items.push(item);
      start = end + 1;
    }
    return items;
  };
}

/** The items of a select, multiselect or boolean cell that name no option. */
export function unmatchedChoices(field: PlainField): (text: string) => string[] {
  const find = optionLookup(field);
  const split = itemSplitter(field);
  return (text) => [...new Set(split(text, find).filter((item) => find(item) === undefined))];
}

/** Adds to `wanted` what the field's lookup must be asked before these cells can be read. */
export function questionFinder(
  field: PlainField,
  { answers }: LookedUp,
): (texts: string[], wanted: Set<string>) => void {
  const listed = { ...field, lookup: undefined };
  const [find, split] = [
    field.options?.length ? nameFinder(field.options) : () => undefined,
    itemSplitter(listed),
  ];
  return (texts, wanted) => {
    for (const text of texts) {
      if (!text || answers.has(text)) continue;
      for (const item of split(text, find))
        if (!answers.has(item) && !wanted.has(item) && find(item) === undefined) wanted.add(item);
    }
  };
}

/** Whether a value is one that the user added, and that the host does not have by now. */
export function newValueTest(field: PlainField): (value: string) => boolean {
  const find = optionLookup(field);
  return (value) => Boolean(openChoicesOf(field)?.added.has(value)) && find(value) === undefined;
}

/** For a field whose options cannot be listed, or may be added to. Cells share their issues, which is quicker. */
function openIssues({ lookup, allowNew }: PlainField): ((item: string) => Issue) | undefined {
  if (!lookup && !allowNew) return undefined;
  const issues = new Map<string, Issue>();
  return (text) => {
    let issue = issues.get(text);
    if (issue) return issue;
    const item = structuredClone(text);
    issue = error('options', allowNew ? 'cell.mayBeNew' : 'cell.notFound', { item });
    if (issues.size < MOST_ISSUES_KEPT) issues.set(item, issue);
    return issue;
  };
}

export function choiceReader(field: PlainField, valueMatches?: ReadonlyMap<string, string>): CellReader {
  const options = optionsOf(field);
  const values = new Set(options.map(({ value }) => value));
  const findOption = optionLookup(field);
  // A remembered match may point at an option that the schema no longer has.
  const open = openChoicesOf(field);
  const matched: Lookup = (text) => {
    const value = valueMatches?.get(text);
    return !value || values.has(value) || (open && findAny(value) === value) ? value : undefined;
  };
  const findAny: Lookup = open
    ? (text) => findOption(text) ?? (open.added.has(text) ? text : undefined)
    : findOption;
  const find: Lookup = valueMatches?.size ? (text) => matched(text) ?? findAny(text) : findAny;
  const openIssue = openIssues(field);
  if (open) for (const value of [field.default ?? []].flat()) values.add(String(value));
  const labels = options.slice(0, OPTIONS_IN_MESSAGE).map(({ value, label }) => label || value);
  if (options.length > OPTIONS_IN_MESSAGE) labels.push('…');

  if (field.type !== 'multiselect') {
    const isBoolean = field.type === 'boolean';
    const unknown = isBoolean
      ? error('type', 'cell.boolean')
      : error('options', 'cell.option', { options: labels });
    return (text, kind) => {
      const value = kind === 'edit' && values.has(text) ? text : find(text);
      if (value === undefined) return unreadable(text, openIssue?.(text) ?? unknown);
      if (value === '') return null;
      return isBoolean ? value === 'true' : value;
    };
  }

  const split = itemSplitter(field);
  const separator = listSeparator(field);
  return (text, kind) => {
    const shown = kind === 'edit' ? text.split(separator) : undefined;
    if (shown?.every((item) => values.has(item))) return [...new Set(shown)];
    const chosen = new Set<string>();
    for (const item of values.has(text) ? [text] : split(text, find)) {
      const value = find(item);
      if (value === undefined)
        return unreadable(
          text,
          openIssue?.(item) ?? error('options', 'cell.optionItem', { item, options: labels }),
        );
      if (value) chosen.add(value);
    }
    return chosen.size > 0 ? [...chosen] : null;
  };
}

/** Fixes every item of a list or none, so that no item is dropped. */
export function listSuggester(
  field: PlainField,
  suggest: Suggester,
  valueMatches?: ReadonlyMap<string, string>,
): Suggester {
  const unmatched = unmatchedChoices(field);
  const read = choiceReader(field, valueMatches);
  // "Drink" may be what is left of the option "Food, Drink", and then it is no item of its own.
  const fragments = new Set(
    (field.options ?? [])
      .flatMap(namesOf)
      .filter((name) => SEPARATOR.test(name))
      .flatMap((name) => name.split(SEPARATOR).map((piece) => fold(piece.trim()))),
  );
  return (text) => {
    const items = new Set(
      unmatched(text).filter((item) => !valueMatches?.has(item) && !openChoicesOf(field)?.added.has(item)),
    );
    if (items.size === 0 || [...items].some((item) => fragments.has(fold(item)) || !suggest(item))) return;
    const pieces = unbracketed(text)
      .split(SEPARATOR)
      .map((piece) => {
        const item = trimCell(piece);
        return items.has(item) ? suggest(item) : piece;
      });
    // The host has yet to be asked about the values that are suggested.
    if (field.lookup) return pieces.join('');
    const value = read(pieces.join(''), 'edit');
    return value instanceof Flagged ? undefined : showValue(field, value);
  };
}
