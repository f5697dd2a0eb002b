import { html, nothing, type TemplateResult } from 'lit';
import { hasSource } from '../../../engine/check/plan.js';
import { isDatePattern } from '../../../engine/schema/check-format.js';
import type { Decision } from '../../../engine/values/conventions/decide.js';
import type { MessageKey } from '../../../i18n/message.js';
import { t } from '../../../i18n/translate.js';
import { answer, textInput, type Choices } from '../../widgets/controls.js';
import { dropDown, type Line } from './scene.js';

const NAMES: Record<string, MessageKey> = {
  dmy: 'reading.dayFirst',
  mdy: 'reading.monthFirst',
  ymd: 'reading.yearFirst',
  '.': 'reading.point',
  ',': 'reading.comma',
  points: 'reading.points',
  fraction: 'reading.fraction',
};

/** How a column's dates or numbers are read: a question where the file does not say, else a way to change it. */
export function readings(line: Line): unknown {
  const { field, entry, isOn } = line;
  const { reading, samples } = line.map.previews.find((each) => each.field === field.key) ?? {};
  if (!reading || !hasSource(entry)) return nothing;
  const hasPattern = entry.conventions?.datePattern !== undefined;
  const decisions = hasPattern ? [] : reading.decisions;
  const isUnread = decisions.every(({ value }) => value) && samples?.some(({ valid }) => !valid);
  const offersPattern =
    field.type.startsWith('date') && (hasPattern || isUnread || isOn(`shape:${field.key}`));
  const draw = (decision: Decision): unknown => {
    const { convention, value, by } = decision;
    if (value === undefined && reading.provisional)
      return html`<p class="why muted">${t('reading.later')}</p>`;
    // The answers stay where they were, so that nothing moves and another can be given.
    if (value === undefined || isOn(`${convention}:${field.key}`)) return question(line, decision);
    const isPlain = convention === 'decimalMark' && (by === 'column' || by === 'format');
    return isPlain && !isOn(`shape:${field.key}`) ? nothing : setting(line, decision);
  };
  return html`${decisions.map(draw)}${offersPattern ? datePattern(line) : nothing}`;
}

/** Takes a pattern as spreadsheets have it too: in `dd.mm.yyyy hh:mm`, `mm` is minutes only after the hour. */
function asPattern(typed: string): string {
  if (isDatePattern(typed)) return typed;
  const pattern = typed.toUpperCase().replace(/(?<=H\W?)M+(?:\W?SS?)?/, (rest) => rest.toLowerCase());
  return /A/.test(pattern) ? pattern.replace('AM/PM', 'A').replaceAll('H', 'h') : pattern;
}

/** The line's samples are its preview. */
function datePattern({ field, entry, change, isOn, toggle }: Line): TemplateResult {
  const id = `bad-pattern:${field.key}`;
  const commit = (typed: string): void => {
    const pattern = asPattern(typed.trim());
    const isGood = isDatePattern(pattern);
    toggle(id, !isGood && pattern !== '');
    change({ conventions: isGood ? { datePattern: pattern } : undefined });
  };
  return html`<div class="reading">
    ${textInput(t('reading.pattern'), entry.conventions?.datePattern ?? '', commit)}
    <span role="status" class=${isOn(id) ? 'error' : 'muted'}
      >${isOn(id) ? t('reading.badPattern') : nothing} ${t('reading.patternHelp')}</span
    >
  </div>`;
}

function choose({ entry, change }: Line, { convention }: Decision, value: string | undefined): void {
  change({ conventions: { ...entry.conventions, [convention]: value } });
}

function question(line: Line, decision: Decision): TemplateResult {
  const group = `${decision.convention}:${line.field.key}`;
  const card = ({ value, result }: Decision['choices'][number]): TemplateResult =>
    answer(
      group,
      value === decision.value,
      () => {
        line.toggle(group, true);
        choose(line, decision, value);
      },
      html`<b>${result}</b><small>${t(NAMES[value])}</small>`,
    );
  return html`<fieldset class="question">
    <legend>${t('reading.question', { example: decision.example })}</legend>
    ${decision.choices.map(card)}
  </fieldset>`;
}

function setting(line: Line, decision: Decision): TemplateResult {
  const { example, by, value } = decision;
  // It would say nothing that "4.5" means 4.5.
  const isAsWritten = decision.choices.some(
    (choice) => choice.value === value && Number(choice.result) === Number(example),
  );
  const label = isAsWritten ? t('reading.numbers') : t('reading.label', { example });
  const choices: Choices<string | undefined> = decision.choices.map((choice) => {
    const name = t(NAMES[choice.value]);
    return [
      choice.value,
      choice.result && !isAsWritten ? t('reading.choice', { result: choice.result, name }) : name,
    ];
  });
  return html`<div class="reading">
    ${dropDown(line, label, choices, value, (chosen) => choose(line, decision, chosen))}
    ${by ? html`<span class=${by === 'assumed' ? 'warning' : 'muted'}>${t(`reading.by.${by}`)}</span>` : nothing}
  </div>`;
}
