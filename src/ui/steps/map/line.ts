import { html, nothing, type TemplateResult } from 'lit';
import { hasSource } from '../../../engine/check/plan.js';
import type { Match } from '../../../engine/match/columns.js';
import { SURE } from '../../../engine/match/confidence.js';
import type { FieldMapping } from '../../../engine/recipe/recipe.js';
import type { PlainField } from '../../../engine/schema/types.js';
import { questionsOf, signQuestions } from '../../../flow/state/mapping.js';
import type { MapState } from '../../../flow/state/state.js';
import { say, t } from '../../../i18n/translate.js';
import { textInput } from '../../widgets/controls.js';
import { icon, type IconName } from '../../widgets/icons.js';
import { fieldName } from '../labels.js';
import { readings } from './readings.js';
import { columnChoices, type Line, type MapScene } from './scene.js';
import { isShaped, shaping } from './shaping.js';
import { signs } from './signs.js';
import { strayValues } from './values.js';

const NO_COLUMN = -1;
const FIXED_VALUE = -2;

/** The suggestion behind a mapping, while the user has left it as it was. */
function suggestionFor(map: MapState, { field, columns }: FieldMapping): Match | undefined {
  return map.matches.find((match) => match.field === field && match.column === columns[0]);
}

function isDoubtful(map: MapState, entry: FieldMapping): boolean {
  return !map.touched.includes(entry.field) && (suggestionFor(map, entry)?.confidence ?? 1) < SURE;
}

function entryOf(map: MapState, { key }: PlainField): FieldMapping {
  return map.mapping.find(({ field }) => field === key) ?? { field: key, columns: [] };
}

type Tone = 'missing' | 'question' | 'doubtful' | undefined;

/** Why a field's line needs the user's attention, if it does. */
export function toneOf(map: MapState, field: PlainField): Tone {
  const entry = entryOf(map, field);
  if (signQuestions(map).some((each) => each.field === field.key)) return 'question';
  if (!hasSource(entry)) return field.required && field.default === undefined ? 'missing' : undefined;
  const preview = map.previews.find((each) => each.field === field.key);
  if (preview && questionsOf(preview).length > 0) return 'question';
  const guessed = preview?.reading?.decisions.some(({ by }) => by === 'assumed');
  const matched = new Map(entry.values);
  const strays = map.strays
    ?.find((each) => each.field === field.key)
    ?.values.some(({ text }) => !matched.has(text));
  return guessed || strays || isDoubtful(map, entry) ? 'doubtful' : undefined;
}

export function mapLine(scene: MapScene, field: PlainField): TemplateResult {
  const { map, mapping } = scene;
  const entry = entryOf(map, field);
  const line: Line = {
    ...scene,
    field,
    entry,
    change: (changes) => void mapping.change({ ...changes, field: field.key }),
  };
  const tone = toneOf(map, field);
  const missing = tone === 'missing';
  const doubtful = isDoubtful(map, entry);
  const open = entry.columns.length > 0 && scene.isOn(`shape:${field.key}`);
  return html`<li class="map-line ${missing ? 'missing' : tone ? 'doubtful' : ''}" data-field=${field.key}>
    <div class="about">
      ${fieldName(field)}${field.description ? html`<p>${field.description}</p>` : nothing}
    </div>
    ${sourcePicker(line)} ${samples(line)}
    <div class="verdict">${status(line, tone)}${tools(line, open)}</div>
    <div class="more">
      ${missing ? html`<p class="why error">${t('map.missing', { field: field.label })}</p>` : nothing}
      ${doubtful ? doubt(line) : nothing}
      ${entry.fixed === undefined ? nothing : textInput(t('map.fixedLabel', { field: field.label }), entry.fixed, (fixed) => line.change({ fixed }))}
      ${open ? shaping(line) : nothing} ${signs(line, open)} ${readings(line)} ${strayValues(line)}
    </div>
  </li>`;
}

function sourcePicker(line: Line): TemplateResult {
  const { field, entry, map, picker, change } = line;
  const isFixed = entry.fixed !== undefined;
  const pick = (value: number): void => {
    if (value === entry.columns[0]) return change({});
    // How the last column was cut and read says nothing of this one.
    const cleared = { join: undefined, split: undefined, conventions: undefined };
    change({
      ...cleared,
      columns: value < 0 ? [] : [value],
      fixed: value === FIXED_VALUE ? (entry.fixed ?? '') : undefined,
    });
  };
  return picker.render({
    id: `source:${field.key}`,
    label: t('map.columnFor', { field: field.label }),
    value: isFixed ? FIXED_VALUE : (entry.columns[0] ?? NO_COLUMN),
    text: isFixed
      ? t('map.fixed')
      : entry.columns.map((column) => map.names[column]).join(entry.combine === 'subtract' ? ' − ' : ' + '),
    placeholder: t('map.choose'),
    choices: () => [
      { value: NO_COLUMN, text: t('map.noColumn') },
      { value: FIXED_VALUE, text: t('map.fixed') },
      ...columnChoices(line),
    ],
    pick,
  });
}

function samples({ map, field, entry }: Line): TemplateResult {
  const filled = hasSource(entry) || field.default !== undefined;
  const preview = filled ? map.previews.find((each) => each.field === field.key) : undefined;
  // Values that only wait for an answer are not wrong.
  const undecided = preview?.reading?.decisions.some(({ value }) => value === undefined) ?? false;
  const sample = ({ text, valid }: { text: string; valid: boolean }): TemplateResult =>
    html`<span class="sample ${valid ? '' : 'error'}" title=${valid ? text : t('map.badSample', { text })}
      >${valid ? nothing : icon('error')}${text}</span
    >`;
  const empty =
    preview?.samples.length === 0 ? html`<span class="muted">${t('map.emptyColumn')}</span>` : nothing;
  return html`<div class="samples">
    ${preview?.samples.map(({ text, valid }) => sample({ text, valid: valid || undecided }))}${empty}
  </div>`;
}

function status({ map, field, entry }: Line, attention: Tone): TemplateResult {
  const badge = (tone: string, name: IconName | undefined, text: string, title?: string): TemplateResult =>
    html`<span class="state ${tone}" title=${title ?? nothing}>${name ? icon(name) : nothing}${text}</span>`;
  if (attention === 'missing') return badge('error', 'error', t('map.state.missing'));
  if (!hasSource(entry) && !attention)
    return badge('muted', undefined, t(field.default === undefined ? 'map.state.none' : 'map.state.default'));
  const match = suggestionFor(map, entry);
  if (attention) return badge('warning', 'warning', t(`map.state.${attention}`));
  if (match && match.confidence >= SURE)
    return badge('success', 'check', t('map.state.sure'), say(match.reason));
  return badge('success', 'check', t('map.state.chosen'));
}

function doubt({ map, entry, change }: Line): TemplateResult {
  const match = suggestionFor(map, entry);
  return html`<p class="why">
    ${match && say(match.reason)}
    <button class="quiet" @click=${() => change({})}>${t('map.confirm')}</button>
  </p>`;
}

function tools({ map, mapping, field, entry, toggle }: Line, open: boolean): unknown {
  if (map.addedFields.includes(field.key)) {
    const label = t('map.removeField', { field: field.label });
    return html`<button
      class="quiet square"
      aria-label=${label}
      title=${label}
      @click=${() => mapping.removeField(field.key)}
    >
      ${icon('close')}
    </button>`;
  }
  if (entry.columns.length === 0) return nothing;
  const label = t('map.shape', { field: field.label });
  return html`<button
    class="quiet square ${isShaped(entry) ? 'in-use' : ''}"
    aria-label=${label}
    title=${label}
    aria-expanded=${open}
    @click=${() => toggle(`shape:${field.key}`)}
  >
    ${icon('sliders')}
  </button>`;
}
