// How the file shows money out: a question with a preview, and the controls to set it by hand.
import { html, nothing, type TemplateResult } from 'lit';
import type { SignFinding } from '../../../engine/check/money/signs.js';
import type { Signing } from '../../../engine/check/money/ways.js';
import { hasArithmetic, markerKey, type Direction } from '../../../engine/recipe/recipe.js';
import { typeOf } from '../../../engine/schema/field-types.js';
import { formatAmount, t } from '../../../i18n/translate.js';
import { answer, type Choices } from '../../widgets/controls.js';
import { columnChoices, dropDown, type Line } from './scene.js';

const MODES = ['minus', 'negate', 'subtract', 'add', 'sign'] as const;
const UNSIGNED = { combine: undefined, sign: undefined, negate: undefined };

type Mode = (typeof MODES)[number];

function modeOf({ combine, sign, negate }: Signing): Mode {
  return combine ?? (sign ? 'sign' : negate ? 'negate' : 'minus');
}

/** `isOpen` is whether the user has asked for the field's settings. */
export function signs(line: Line, isOpen: boolean): unknown {
  const { map, field, entry } = line;
  const finding = map.signs.find((each) => each.field === field.key);
  if (finding && !finding.by) return question(line, finding);
  const isShown =
    isOpen || hasArithmetic(entry) || (line.isOn(`signs:${field.key}`) && entry.columns.length > 0);
  if (typeOf(field).kind !== 'number' || !isShown) return nothing;
  const modes = MODES.map((mode) => [mode, t(`sign.mode.${mode}`)] as const);
  return html`<div class="controls shaping">
    ${dropDown(line, t('sign.question'), modes, modeOf(entry), (mode) => setMode(line, mode))}
    ${entry.combine ? halves(line) : entry.sign ? direction(line, entry.sign) : nothing}
    ${finding?.by ? html`<p class="muted">${t(`sign.by.${finding.by}`)}</p>` : nothing}
  </div>`;
}

function set({ field, toggle, change }: Line, signing: Signing): void {
  // The controls stay in view, so that the answer can be changed.
  toggle(`signs:${field.key}`, true);
  change({ ...UNSIGNED, ...signing });
}

function question(line: Line, { choices }: SignFinding): TemplateResult {
  const { map, field, entry } = line;
  const group = `signs:${field.key}`;
  const card = ({ signing, examples }: SignFinding['choices'][number]): TemplateResult => {
    const [first, second] = signing.columns.map((column) => map.names[column]);
    const mode = modeOf(signing);
    const text = signing.combine
      ? t('sign.twoColumns', { first, second })
      : signing.sign
        ? t('sign.byColumn', { column: map.names[signing.sign.column] })
        : t(mode === 'negate' ? 'sign.mode.negate' : 'sign.asWritten', { column: first });
    const figures = examples.map((figure) => html`<bdi dir="ltr">${formatAmount(figure)}</bdi>`);
    return answer(
      group,
      false,
      () => set(line, signing),
      html`<b class="amounts">${figures}</b><small>${text}</small>`,
    );
  };
  return html`<fieldset class="question">
    <legend>${t('sign.question')}</legend>
    ${choices.map(card)}
    ${answer(group, false, () => set(line, { columns: entry.columns }), html`<small>${t('sign.otherWay')}</small>`)}
  </fieldset>`;
}

function setMode(line: Line, mode: Mode): void {
  const { entry, map } = line;
  const [first, second] = entry.columns;
  const other = second ?? map.filledColumns.find((column) => column > first) ?? first;
  if (mode === 'subtract' || mode === 'add') set(line, { columns: [first, other], combine: mode });
  else if (mode === 'sign')
    set(line, { columns: [first], sign: { column: other, negative: [], positive: [] } });
  else set(line, { columns: [first], negate: mode === 'negate' || undefined });
}

function columns(line: Line): Choices<number> {
  return columnChoices(line).map(({ value, text }) => [value, text]);
}

function halves(line: Line): unknown {
  const { entry } = line;
  return (['in', 'out'] as const).map((side, at) =>
    dropDown(line, t(`sign.${side}`), columns(line), entry.columns[at], (column) =>
      set(line, { columns: entry.columns.with(at, column), combine: entry.combine }),
    ),
  );
}

function direction(line: Line, sign: Direction): TemplateResult {
  const { map, field, change } = line;
  const markers = map.previews.find((each) => each.field === field.key)?.markers ?? [];
  const sides: Choices<'negative' | 'positive' | undefined> = [
    [undefined, t('values.choose')],
    ['negative', t('sign.out')],
    ['positive', t('sign.in')],
  ];
  const marker = (text: string): TemplateResult => {
    const isOther = (each: string): boolean => markerKey(each) !== markerKey(text);
    const current = (['negative', 'positive'] as const).find((side) => !sign[side].every(isOther));
    const others = {
      column: sign.column,
      negative: sign.negative.filter(isOther),
      positive: sign.positive.filter(isOther),
    };
    return dropDown(line, text || t('fix.empty'), sides, current, (side) =>
      change({ sign: side ? { ...others, [side]: [...others[side], text] } : others }),
    );
  };
  return html`${dropDown(line, t('map.column'), columns(line), sign.column, (column) => change({ sign: { column, negative: [], positive: [] } }))}
  ${markers.map(marker)}`;
}
