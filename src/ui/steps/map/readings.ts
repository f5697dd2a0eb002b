import { html, nothing, type TemplateResult } from 'lit';
import { hasSource } from '../../../engine/check/plan.js';
import type { Decision } from '../../../engine/values/conventions/decide.js';
import type { MessageKey } from '../../../i18n/message.js';
import { t } from '../../../i18n/translate.js';
import { answer, select, type Choices } from '../../widgets/controls.js';
import type { Line } from './scene.js';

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
  const reading = line.map.previews.find(({ field }) => field === line.field.key)?.reading;
  if (!reading || !hasSource(line.entry)) return nothing;
  return reading.decisions.map((decision) =>
    decision.value === undefined && !reading.provisional ? question(line, decision) : setting(line, decision),
  );
}

function choose({ entry, change }: Line, { convention }: Decision, value: string | undefined): void {
  change({ conventions: { ...entry.conventions, [convention]: value } });
}

function question(line: Line, decision: Decision): TemplateResult {
  const group = `${decision.convention}:${line.field.key}`;
  const card = ({ value, result }: Decision['choices'][number]): TemplateResult =>
    answer(
      group,
      false,
      () => choose(line, decision, value),
      html`<b>${result}</b><small>${t(NAMES[value])}</small>`,
    );
  return html`<fieldset class="question">
    <legend>${t('reading.question', { example: decision.example })}</legend>
    ${decision.choices.map(card)}
  </fieldset>`;
}

function setting(line: Line, decision: Decision): TemplateResult {
  const { example, by, value } = decision;
  const choices: Choices<string | undefined> = decision.choices.map((choice) => {
    const name = t(NAMES[choice.value]);
    return [choice.value, choice.result ? t('reading.choice', { result: choice.result, name }) : name];
  });
  if (value === undefined) choices.unshift([undefined, t('reading.later')]);
  return html`<div class="reading">
    ${select(t('reading.label', { example }), choices, value, (chosen) => choose(line, decision, chosen))}
    ${by ? html`<span class=${by === 'assumed' ? 'warning' : 'muted'}>${t(`reading.by.${by}`)}</span>` : nothing}
  </div>`;
}
