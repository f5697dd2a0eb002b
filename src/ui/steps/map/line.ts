import { html, nothing, type TemplateResult } from 'lit';
import { hasSource, unusedColumns } from '../../../engine/check/plan.js';
import { SURE } from '../../../engine/match/confidence.js';
import type { PlainField } from '../../../engine/schema/types.js';
import { signQuestions } from '../../../flow/state/mapping.js';
import { say, t } from '../../../i18n/translate.js';
import { checkbox, textInput } from '../../widgets/controls.js';
import { icon, type IconName } from '../../widgets/icons.js';
import { optionChoices } from '../../widgets/option-choices.js';
import { fieldName } from '../labels.js';
import {
  entryOf,
  isDoubtful,
  isUnreadable,
  pendingFields,
  suggestionFor,
  toneOf,
  type Tone,
} from './attention.js';
import { readings } from './readings.js';
import { samples } from './samples.js';
import { columnChoices, dropDown, handingFocusOn, type Line, type MapScene } from './scene.js';
import { isShaped, shaping } from './shaping.js';
import { signs } from './signs.js';
import { strayValues } from './values.js';

const NO_COLUMN = -1;
const FIXED_VALUE = -2;
const MOST_OFFERS = 2;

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
  const open = entry.columns.length > 0 && scene.isOn(`shape:${field.key}`);
  return html`<li class="map-line ${missing ? 'missing' : tone ? 'doubtful' : ''}" data-field=${field.key}>
    <div class="about">
      ${fieldName(field)}${field.description ? html`<p><bdi>${field.description}</bdi></p>` : nothing}
    </div>
    ${sourcePicker(line)} ${samples(line)}
    <div class="verdict">${status(line, tone)}${tools(line, open)}</div>
    <div class="more">
      ${nameSplitOffer(line) ?? (missing ? html`<p class="why error">${t('map.missing', { field: field.label })}</p>` : nothing)}
      ${likelyOffers(line)} ${doubt(line)}
      ${hasSource(entry) && isUnreadable(map, field) ? html`<p class="why">${t('map.unreadable')}</p>` : nothing}
      ${fixedValue(line)} ${swap(line, open)} ${open ? shaping(line) : nothing} ${signs(line, open)}
      ${readings(line)} ${strayValues(line)}
    </div>
  </li>`;
}

function sourcePicker(line: Line): TemplateResult {
  const { field, entry, map, picker } = line;
  const isFixed = entry.fixed !== undefined;
  return picker.render({
    id: `source:${field.key}`,
    label: t('map.columnFor', { field: field.label }),
    value: isFixed ? FIXED_VALUE : (entry.columns[0] ?? NO_COLUMN),
    text: isFixed
      ? t('map.fixed')
      : entry.columns.map((column) => map.names[column]).join(entry.combine === 'subtract' ? ' − ' : ' + '),
    placeholder: t('map.choose'),
    choices: () =>
      columnChoices(line, [
        { value: NO_COLUMN, text: t('map.noColumn') },
        { value: FIXED_VALUE, text: t('map.fixed') },
      ]),
    pick: (value) => pickSource(line, value),
  });
}

function pickSource({ map, field, entry, change }: Line, value: number): void {
  if (value === entry.columns[0]) return change({});
  const isOpposite = map.likely?.some(
    (each) => each.field === field.key && each.column === value && each.negate,
  );
  // How the last column was cut and read says nothing of this one.
  const cleared = { join: undefined, split: undefined, conventions: undefined };
  change({
    ...cleared,
    ...(isOpposite && { negate: true }),
    columns: value < 0 ? [] : [value],
    fixed: value === FIXED_VALUE ? (entry.fixed ?? '') : undefined,
  });
}

/** For a field that has nothing yet: the likeliest of the columns that are left, each one press away. */
function likelyOffers(line: Line): unknown {
  const { map, field, entry, preview } = line;
  const isOpen = !hasSource(entry) && !map.touched.includes(field.key) && !nameSplitOffer(line);
  if (!isOpen || signQuestions(map).some((each) => each.field === field.key)) return nothing;
  const unused = unusedColumns(map);
  const offers = (map.likely ?? [])
    .filter((each) => each.field === field.key && unused.includes(each.column))
    .slice(0, MOST_OFFERS)
    .map(
      ({ column }) =>
        html`<button
          title=${preview.examples[column].join(', ')}
          @click=${handingFocusOn(() => pickSource(line, column))}
        >
          ${t('values.suggestion', { option: map.names[column] })}
        </button>`,
    );
  return offers.length > 0 ? html`<p class="why offers">${offers}</p>` : nothing;
}

function fixedValue(line: Line): unknown {
  const { field, entry, change } = line;
  if (entry.fixed === undefined) return nothing;
  const label = t('map.fixedLabel', { field: field.label });
  const options = optionChoices(field).map(({ value, text }) => [value, text] as const);
  const set = (fixed: string): void => change({ fixed });
  return options.length > 0
    ? dropDown(line, label, options, entry.fixed, set)
    : textInput(label, entry.fixed, set);
}

function swap({ field, entry, change, isOn, toggle }: Line, open: boolean): unknown {
  const id = `swap:${field.key}`;
  if (field.type !== 'boolean' || entry.columns.length === 0 || !(open || entry.negate || isOn(id)))
    return nothing;
  return checkbox(t('map.swap'), Boolean(entry.negate), (on) => {
    toggle(id, true);
    change({ negate: on || undefined });
  });
}

/** On the lines of both names, while neither has a column. */
function nameSplitOffer({ map, mapping, field }: Line): TemplateResult | undefined {
  if (!map.nameSplit) return undefined;
  const { column, first, last, separator, lastNameFirst } = map.nameSplit;
  const isSettled = map.mapping.some(
    (entry) => entry.columns.includes(column) || (hasSource(entry) && [first, last].includes(entry.field)),
  );
  const fields = map.schema.fields.filter(({ key }) => key === first || key === last);
  if (isSettled || !fields.includes(field)) return undefined;
  if (field !== fields[0]) return html``;
  const [firstPart, lastPart] =
    lastNameFirst && separator !== ','
      ? (['all-but-first', 0] as const)
      : (['first-name', 'last-name'] as const);
  const split = (): Promise<void> =>
    mapping.change(
      { field: first, columns: [column], split: { separator, part: firstPart } },
      { field: last, columns: [column], split: { separator, part: lastPart } },
    );
  return html`<p class="why">
    ${t('map.nameSplit', { column: map.names[column], first: fields[0].label, second: fields[1].label })}
    <button @click=${handingFocusOn(split)}>${t('map.split')}</button>
  </p>`;
}

function status({ map, field, entry }: Line, attention: Tone): TemplateResult {
  const badge = (tone: string, name: IconName | undefined, text: string, title?: string): TemplateResult =>
    html`<span class="state ${tone}" title=${title ?? nothing}>${name ? icon(name) : nothing}${text}</span>`;
  if (attention === 'missing') return badge('error', 'error', t('map.state.missing'));
  if (!hasSource(entry) && !attention)
    return badge('muted', undefined, t(field.default === undefined ? 'map.state.none' : 'map.state.default'));
  const match = suggestionFor(map, entry);
  if (attention) return badge('warning', 'warning', t(`map.state.${attention}`));
  if (pendingFields(map).includes(field.key)) return badge('muted', undefined, t('map.state.looking'));
  if (match && match.confidence >= SURE && !map.touched.includes(field.key))
    return badge('success', 'check', t('map.state.sure'), say(match.reason));
  return badge('success', 'check', t('map.state.chosen'));
}

/** The reason stays once the column is confirmed, so that the lines below do not move. */
function doubt({ map, entry, change }: Line): unknown {
  const match = suggestionFor(map, entry);
  const isAsked = signQuestions(map).some(({ field }) => field === entry.field);
  if (!match || match.confidence >= SURE || isAsked || entry.combine) return nothing;
  return html`<p class="why">
    ${say(match.reason)}
    <button class=${isDoubtful(map, entry) ? '' : 'spent'} @click=${handingFocusOn(() => change({}))}>
      ${t('map.confirm')}
    </button>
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
