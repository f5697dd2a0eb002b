import { html, nothing, type TemplateResult } from 'lit';
import { hasArithmetic, isNamePart, type FieldMapping, type Split } from '../../../engine/recipe/recipe.js';
import type { MessageKey } from '../../../i18n/message.js';
import { t } from '../../../i18n/translate.js';
import { textInput, type Choices } from '../../widgets/controls.js';
import { icon } from '../../widgets/icons.js';
import { columnChoices, dropDown, type Line } from './scene.js';

const NUMBERED_PARTS = 5;

const TRANSFORM_NAMES = new Map<string, MessageKey>([
  ['uppercase', 'transform.uppercase'],
  ['lowercase', 'transform.lowercase'],
  ['capitalize', 'transform.capitalize'],
  ['removeSpecialCharacters', 'transform.removeSpecialCharacters'],
  ['normalizePhone', 'transform.normalizePhone'],
]);

export function isShaped(entry: FieldMapping): boolean {
  const { columns, split, transform } = entry;
  return hasArithmetic(entry) || columns.length > 1 || split !== undefined || transform !== undefined;
}

/** Merging columns, taking a part of one, and cleaning up the text. */
export function shaping(line: Line): TemplateResult {
  const { entry, transforms, change } = line;
  const choices: Choices<string | undefined> = transforms.map((name) => {
    const key = TRANSFORM_NAMES.get(name);
    return [name, key ? t(key) : name];
  });
  return html`<div class="controls shaping">
    ${entry.combine ? nothing : merging(line)} ${splitting(line)}
    ${dropDown(line, t('map.transform'), [[undefined, t('map.noTransform')], ...choices], entry.transform, (transform) => change({ transform }))}
  </div>`;
}

function merging(line: Line): TemplateResult {
  const { map, field, entry, picker, change } = line;
  const { columns } = entry;
  const merged = (column: number): TemplateResult => {
    const remove = (): void => change({ columns: columns.filter((each) => each !== column) });
    const name = map.names[column];
    return html`<button aria-label=${t('map.unmerge', { name })} @click=${remove}>
      ${name}${icon('close')}
    </button>`;
  };
  const adder = picker.render({
    id: `merge:${field.key}`,
    label: t('map.merge'),
    value: undefined,
    text: '',
    placeholder: t('map.choose'),
    choices: () => columnChoices(line).filter(({ value }) => !columns.includes(value)),
    pick: (column: number) => change({ columns: [...columns, column] }),
  });
  return html`<div class="control"><span aria-hidden="true">${t('map.merge')}</span>${adder}</div>
    ${columns.slice(1).map(merged)}
    ${columns.length > 1 ? separator(line, 'join', entry.join ?? ' ', (join) => change({ join })) : nothing}`;
}

function splitting(line: Line): TemplateResult {
  const { split } = line.entry;
  const parts: Choices<Split['part'] | undefined> = [
    [undefined, t('map.part.whole')],
    ...Array.from(
      { length: NUMBERED_PARTS },
      (_, at) => [at, t('map.part.numbered', { count: at + 1 })] as const,
    ),
    ...(['last', 'all-but-first', 'all-but-last', 'first-name', 'last-name'] as const).map(
      (part) => [part, t(`map.part.${part}`)] as const,
    ),
  ];
  const setPart = (part?: Split['part']): void =>
    line.change({ split: part === undefined ? undefined : { separator: split?.separator ?? ' ', part } });
  return html`${dropDown(line, t('map.part'), parts, split?.part, setPart)}
  ${split && !isNamePart(split.part) ? separator(line, 'cut', split.separator, (text) => line.change({ split: { ...split, separator: text || ' ' } })) : nothing}`;
}

/** A list for the usual ones, since a space in a text box cannot be seen. */
function separator(
  line: Line,
  use: 'join' | 'cut',
  current: string,
  set: (text: string) => void,
): TemplateResult {
  const { field, isOn, toggle } = line;
  const usual: Choices<string | undefined> = [
    [' ', t('read.space')],
    [use === 'join' ? ', ' : ',', t('read.comma')],
    ['-', t('map.hyphen')],
    ['\n', t('map.lineBreak')],
  ];
  const id = `${use}:${field.key}`;
  const other = isOn(id) || !usual.some(([text]) => text === current);
  const pick = (text?: string): void => {
    toggle(id, text === undefined);
    if (text !== undefined) set(text);
  };
  return html`${dropDown(line, t(`map.${use}`), [...usual, [undefined, t('map.otherText')]], other ? undefined : current, pick)}
  ${other ? textInput(t('map.otherText'), current, set) : nothing}`;
}
