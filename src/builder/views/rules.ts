// Rules across fields, each as a sentence made of pickers.
import { html, nothing, type TemplateResult } from 'lit';
import { typeOf } from '../../engine/schema/field-types.js';
import { isRecord } from '../../engine/shape.js';
import type { Choices } from '../../ui/widgets/controls.js';
import { rulesOf } from '../checks.js';
import { countriesIn } from '../countries.js';
import {
  asNumber,
  choicesOf,
  knownType,
  listOf,
  patched,
  readerFor,
  textOf,
  type Entry,
  type Properties,
} from '../draft.js';
import { exampleOf } from '../errors.js';
import { TESTS } from '../links.js';
import { language, text } from '../texts.js';
import type { Workspace } from '../workspace.js';
import { errorAt, otherProperties, type Editing } from './editing.js';
import { addButton, chosen, errorLine, removeButton, several, typed } from './inputs.js';

type Test = (typeof TESTS)[number];

interface RuleEditing extends Editing {
  id: string;
  entries: Entry[];
}

const SHOWN = ['', 'field', 'requireOne', 'when', 'level', 'message', ...TESTS];
const LEVELS = ['warning', 'info'] as const;

const fieldOf = ({ entries }: RuleEditing, id: unknown): Properties =>
  entries.find((entry) => entry.id === id)?.field ?? {};
const kindOf = (field: Properties): string => typeOf({ type: knownType(field) }).kind;
const testsOf = (field: Properties): Test[] =>
  TESTS.filter((test) => test === 'required' || test === 'options' || rulesOf(field.type).includes(test));

/** All that a field can hold, where that is known. */
function valuesOf(field: Properties): Choices<unknown> | undefined {
  if (field.type === 'country') return countriesIn(language());
  if (field.type === 'boolean')
    return [
      ['true', text('value.yes')],
      ['false', text('value.no')],
    ];
  if (!Array.isArray(field.options) || field.lookup || field.allowNew) return undefined;
  return listOf(field.options).map((option) =>
    isRecord(option) ? [option.value, textOf(option.label ?? option.value)] : [option, textOf(option)],
  );
}

/** The fields that the rule's own can be compared with. */
function comparable(editing: RuleEditing): Entry[] {
  const { entries, properties } = editing;
  const own = fieldOf(editing, properties.field);
  return entries.filter(
    ({ field }) =>
      field !== own && kindOf(field) === kindOf(own) && (field.type === 'time') === (own.type === 'time'),
  );
}

function testName(test: Test, field: Properties): string {
  if ((test === 'min' || test === 'max') && kindOf(field) === 'moment') return text(`test.${test}Date`);
  return text(`test.${test}`);
}

/** What is still to be filled in is `null`, which the importer refuses. It would pass over an empty text. */
function argumentView(editing: RuleEditing, test: Test): unknown {
  const { properties, errors, patch } = editing;
  const [given, field] = [properties[test], fieldOf(editing, properties.field)];
  const control = {
    id: `${editing.id}-${test}-value`,
    label: text('options.value'),
    error: errorAt(errors, test),
  };
  const save = (value: unknown): void => patch({ [test]: value ?? null });
  if (test === 'required') return nothing;
  if (test === 'options') return several(control, valuesOf(field), listOf(given), save);
  if (test === 'pattern') return typed(control, given, (value) => save(value || null));
  if (test !== 'min' && test !== 'max') return typed(control, given, (value) => save(asNumber(value)));
  const against = chosen(
    {
      id: `${editing.id}-${test}-field`,
      label: text('rule.against'),
      error: isRecord(given) ? control.error : undefined,
    },
    [
      ...choicesOf(comparable(editing), editing.entries, isRecord(given) && given.field),
      [undefined, text('rule.fixed')],
    ],
    isRecord(given) ? given.field : undefined,
    (other) => save(other && { field: other }),
  );
  const hint = text('hint.like', { example: exampleOf(field.type) });
  return [
    against,
    isRecord(given)
      ? nothing
      : typed({ ...control, hint }, given, (value) => save(readerFor(knownType(field))(value))),
  ];
}

function testsView(editing: RuleEditing): unknown {
  const { id, properties, patch } = editing;
  const field = fieldOf(editing, properties.field);
  const given = TESTS.filter((test) => test in properties && properties[test] !== false);
  const start = (test: Test): unknown => {
    const other = (test === 'min' || test === 'max') && comparable(editing).at(0);
    return test === 'required' || (other ? { field: other.id } : null);
  };
  return (given.length > 0 ? given : [undefined]).map((test, at) => {
    const offered = TESTS.filter(
      (each) => each === test || (testsOf(field).includes(each) && !given.includes(each)),
    );
    return html`${at > 0 ? html`<span>${text('rule.and')}</span>` : nothing}
    ${chosen(
      {
        id: `${id}-test-${at}`,
        label: text('rule.test'),
        error: test === 'required' ? errorAt(editing.errors, test) : undefined,
      },
      offered.map((each) => [each, testName(each, field)]),
      test,
      (next) => patch({ ...(test && { [test]: undefined }), [next as Test]: start(next as Test) }),
    )}
    ${test ? argumentView(editing, test) : nothing}`;
  });
}

function subjectView(editing: RuleEditing): TemplateResult {
  const { id, entries, properties, patch } = editing;
  const isOfSeveral = 'requireOne' in properties;
  const pick = (field: unknown): void => {
    const kept = field === true ? [] : testsOf(fieldOf(editing, field)).filter((test) => test in properties);
    const dropped = Object.fromEntries(
      TESTS.filter((test) => !kept.includes(test)).map((test) => [test, undefined]),
    );
    if (field === true) patch({ ...dropped, field: undefined, requireOne: [] });
    else patch({ ...dropped, requireOne: undefined, field, ...(kept.length === 0 && { required: true }) });
  };
  return html`<div class="sentence">
    ${chosen({ id, label: text('rule.field'), error: errorAt(editing.errors, 'field') }, [...choicesOf(entries), [true, text('rule.oneOf')]], isOfSeveral || properties.field, pick)}
    ${
      isOfSeveral
        ? html`${several({ id: `${id}-one`, label: text('rule.field'), error: errorAt(editing.errors, 'requireOne') }, choicesOf(entries), listOf(properties.requireOne), (list) => patch({ requireOne: list ?? [] }))}
            <span>${text('rule.filled')}</span>`
        : testsView(editing)
    }
  </div>`;
}

function conditionsView(editing: RuleEditing): TemplateResult {
  const { entries, properties, errors, patch } = editing;
  const all = Object.entries(isRecord(properties.when) ? properties.when : {});
  const free = entries.filter(({ id }) => !all.some(([key]) => key === id));
  const save = (next: typeof all, focus?: string): void =>
    patch({ when: next.length > 0 ? Object.fromEntries(next) : undefined }, focus);
  const rows = all.map(([key, wanted], at) => {
    const [id, field] = [`${editing.id}-when-${at}`, fieldOf(editing, key)];
    const want = (next: unknown): void => save(all.with(at, [key, next ?? null]));
    const choices = valuesOf(field);
    const values = [wanted ?? []].flat().map(textOf);
    const read = (value: unknown): unknown =>
      kindOf(field) === 'number' ? (asNumber(textOf(value)) ?? '') : value;
    const control = {
      id: `${id}-value`,
      label: text('options.value'),
      error: errorAt(errors, `when.${key}`),
    };
    const operator = { id: `${id}-test`, label: text('rule.test') };
    return html`<div class="sentence" role="group" aria-label=${text('rule.condition', { place: at + 1 })}>
      <span>${text(at > 0 ? 'rule.and' : 'rule.when')}</span>
      ${chosen({ id, label: text('rule.field') }, choicesOf(free, entries, key), key, (next) => save(all.with(at, [next as string, true])))}
      ${
        field.type === 'boolean'
          ? html`<span>${text('rule.is')}</span
              >${chosen(control, choices ?? [], textOf(wanted), (next) => want(next === 'true'))}`
          : html`${chosen(
              operator,
              [
                [true, text('rule.filled')],
                [false, text('rule.is')],
              ],
              wanted === true,
              (isAny) => want(isAny || null),
            )}
            ${wanted === true ? nothing : several(control, choices, values, (list) => want(list?.map(read)))}`
      }
      ${removeButton(text('rule.condition', { place: at + 1 }), () => save(all.toSpliced(at, 1), editing.id))}
    </div>`;
  });
  const next = free.find(({ id }) => id !== properties.field);
  return html`${rows}
  ${next ? addButton(`${editing.id}-add`, text('rule.addCondition'), () => save([...all, [next.id, true]], `${editing.id}-when-${all.length}`)) : nothing}`;
}

function ruleView({ draft, errors, change }: Workspace, at: number): TemplateResult {
  const rules = listOf(draft.rest.rules);
  const properties = isRecord(rules[at]) ? rules[at] : {};
  const [id, name] = [`rule-${at}`, text('rule.name', { place: at + 1 })];
  const save = (next: unknown[], focus?: string): void =>
    change({ ...draft, rest: patched(draft.rest, { rules: next.length > 0 ? next : undefined }) }, { focus });
  const patch: Editing['patch'] = (changes, focus) =>
    save(rules.with(at, patched(properties, changes)), focus);
  const editing = { id, entries: draft.entries, properties, errors: errors.rules[at], patch };
  return html`<div class="item rule" role="group" aria-label=${name}>
    <div>
      ${subjectView(editing)} ${errorLine(editing.errors.get('')?.() ?? editing.errors.get('when')?.())}
      ${conditionsView(editing)}
      <div class="grid wide">
        ${chosen(
          { id: `${id}-level`, label: text('rule.level'), error: errorAt(editing.errors, 'level') },
          [
            [undefined, text('level.error')],
            ...LEVELS.map((level) => [level, text(`level.${level}`)] as const),
          ],
          properties.level === 'error' ? undefined : properties.level,
          (level) => patch({ level }),
        )}
        ${typed({ id: `${id}-message`, label: text('rule.message'), error: errorAt(editing.errors, 'message') }, properties.message, (message) => patch({ message: message || undefined }))}
      </div>
      ${otherProperties(editing, SHOWN)}
    </div>
    ${removeButton(name, () => save(rules.toSpliced(at, 1), 'add-rule'))}
  </div>`;
}

export const rulesView = (space: Workspace): TemplateResult[] =>
  listOf(space.draft.rest.rules).map((_, at) => ruleView(space, at));

export function addRule({ draft, change }: Workspace): void {
  const rules = [...listOf(draft.rest.rules), { field: draft.entries[0].id, required: true }];
  change({ ...draft, rest: { ...draft.rest, rules } }, { focus: `rule-${rules.length - 1}` });
}
