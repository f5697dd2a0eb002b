import { html, nothing, type TemplateResult } from 'lit';
import { ENCODINGS } from '../../../engine/read/encoding/names.js';
import type { Doubt, Reading } from '../../../engine/read/grid.js';
import { TEXT_LAYOUTS, type MergeMode, type ReadOptions } from '../../../engine/read/options.js';
import type { Preview } from '../../../engine/session/preview.js';
import type { MessageKey } from '../../../i18n/message.js';
import { t } from '../../../i18n/translate.js';
import { answer, checkbox, select, textInput, type Choices } from '../../widgets/controls.js';

type Change = (options: ReadOptions) => void;

const DELIMITERS = new Map<string, MessageKey>([
  [',', 'read.comma'],
  [';', 'read.semicolon'],
  ['\t', 'read.tab'],
  ['|', 'read.pipe'],
  [':', 'read.colon'],
  [' ', 'read.space'],
  ['', 'read.oneColumn'],
]);
const MERGE_MODES: MergeMode[] = ['first', 'all', 'coalesce', 'concatenate'];
const MOST_HEADER_ROWS = 4;

function delimiterName(delimiter: string): string {
  const key = DELIMITERS.get(delimiter);
  return key ? t(key) : JSON.stringify(delimiter);
}

function encodingName(encoding: string): string {
  const known = ENCODINGS.find((name) => name === encoding);
  return known ? t(`encoding.${known}`) : encoding;
}

/** Asks which of some readings looks right, by showing them. */
export function doubtQuestion({ option, choices }: Doubt, reading: Reading, change: Change): TemplateResult {
  const card = ({ value, preview }: Doubt['choices'][number]): TemplateResult => {
    const content = html`<table>
        ${preview.map(
          (cells) =>
            html`<tr>
              ${cells.map((cell) => html`<td>${cell}</td>`)}
            </tr>`,
        )}
      </table>
      <small>${option === 'encoding' ? encodingName(value) : delimiterName(value)}</small>`;
    return answer(option, reading[option] === value, () => change({ [option]: value }), content);
  };
  return html`<fieldset class="question">
    <legend>${t(`read.which.${option}`)}</legend>
    ${choices.map(card)}
  </fieldset>`;
}

/** All that was detected about a file, to see and to change. */
export function readSettings(preview: Preview, options: ReadOptions, change: Change): TemplateResult {
  const { format, encoding, textLayout, delimiter } = preview.reading;
  const facts = [
    textLayout ? t(`read.layout.${textLayout}`) : format.toUpperCase(),
    encoding && encodingName(encoding),
    delimiter && delimiterName(delimiter),
  ];
  const encodings = [...new Set([...ENCODINGS, encoding ?? 'utf-8'])].map(
    (name) => [name, encodingName(name)] as const,
  );
  return html`<details class="read-settings">
    <summary>${t('read.title')} <span class="muted">${facts.filter(Boolean).join(' · ')}</span></summary>
    <div class="controls">
      ${encoding ? select(t('read.encoding'), encodings, encoding, (name) => change({ encoding: name })) : nothing}
      ${textLayout || delimiter !== undefined ? textSettings(preview.reading, change) : nothing}
      ${preview.sheets.length > 0 ? workbookSettings(preview.reading, options, change) : nothing}
      ${headerSettings(preview, change)}
    </div>
    <div class="controls">
      ${checkbox(t('read.fillHeader'), options.fillHeader ?? false, (fillHeader) => change({ fillHeader }))}
      ${checkbox(t('read.fillDown'), Boolean(options.fillDown), (fillDown) => change({ fillDown }))}
      ${options.fillDown ? checkbox(t('read.fillDownRestarts'), options.fillDownRestarts ?? false, (on) => change({ fillDownRestarts: on || undefined })) : nothing}
      ${checkbox(t('read.transpose'), options.transpose ?? false, (on) => change({ transpose: on || undefined }))}
    </div>
  </details>`;
}

function textSettings(reading: Reading, change: Change): TemplateResult {
  const { textLayout, widths, delimiter } = reading;
  const layouts = TEXT_LAYOUTS.map((each) => [each, t(`read.layout.${each}`)] as const);
  const detectAgain = { widths: undefined, delimiter: undefined, quote: undefined };
  const setWidths = (text: string): void =>
    change({ textLayout, widths: text.match(/[1-9]\d{0,5}/g)?.map(Number) });
  // A delimiter on its own would mean plain delimited text.
  const changeWithin: Change = (options) => change(textLayout ? { textLayout, ...options } : options);
  return html`${select(t('read.layout'), layouts, textLayout ?? 'delimited', (each) => change({ ...detectAgain, textLayout: each }))}
  ${widths ? textInput(t('read.widths'), widths.join(', '), setWidths) : nothing}
  ${delimiter === undefined ? nothing : dialectSettings(reading, delimiter, changeWithin)}`;
}

function dialectSettings(
  { quote, escape, comment }: Reading,
  delimiter: string,
  change: Change,
): TemplateResult {
  const delimiters = [...new Set([...DELIMITERS.keys(), delimiter])].map(
    (each) => [each, delimiterName(each)] as const,
  );
  const quotes: Choices<string> = [
    ['"', t('read.doubleQuote')],
    ["'", t('read.singleQuote')],
    ['', t('read.noQuote')],
  ];
  const escapes = (['double', 'backslash'] as const).map((each) => [each, t(`read.escape.${each}`)] as const);
  const other = DELIMITERS.has(delimiter) ? '' : delimiter;
  return html`${select(t('read.delimiter'), delimiters, delimiter, (each) => change({ delimiter: each }))}
  ${textInput(t('read.otherDelimiter'), other, (each) => change({ delimiter: each || undefined }))}
  ${select(t('read.quote'), quotes, quote, (each) => change({ quote: each }))}
  ${select(t('read.escape'), escapes, escape, (each) => change({ escape: each }))}
  ${textInput(t('read.comment'), comment ?? '', (each) => change({ comment: each }))}`;
}

function workbookSettings({ hasMergedCells }: Reading, options: ReadOptions, change: Change): TemplateResult {
  const values = (['stored', 'displayed'] as const).map((each) => [each, t(`read.values.${each}`)] as const);
  const modes = MERGE_MODES.map((mode) => [mode, t(`read.merge.${mode}`)] as const);
  const merged = (option: 'mergedAcross' | 'mergedDown'): TemplateResult =>
    select(t(`read.${option}`), modes, options[option] ?? 'first', (mode) => change({ [option]: mode }));
  return html`${select(t('read.values'), values, options.values ?? 'stored', (each) => change({ values: each }))}
  ${hasMergedCells ? [merged('mergedAcross'), merged('mergedDown')] : nothing}`;
}

function headerSettings({ headerRows, top }: Preview, change: Change): TemplateResult {
  const [first] = headerRows;
  const from = top.map(({ row }) => row).filter((row) => row >= first);
  const heights = Array.from({ length: Math.max(MOST_HEADER_ROWS, headerRows.length) }, (_, at) => at + 1);
  const choices = heights.map((count) => [count, t('read.rowCount', { count })] as const);
  const goTo = (text: string): void =>
    change({ header: Number(text) >= 1 ? Math.floor(Number(text)) : undefined });
  return html`${textInput(t('read.headerRow'), String(first ?? ''), goTo, 'number')}
  ${first ? select(t('read.headerHeight'), choices, headerRows.length, (count) => change({ header: from.slice(0, count) })) : nothing}`;
}
