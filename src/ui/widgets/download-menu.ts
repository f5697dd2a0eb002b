import { html, type TemplateResult } from 'lit';
import type { FileFormat } from '../../engine/export/download.js';
import { ignore } from '../../flow/abortable.js';
import { t } from '../../i18n/translate.js';
import { icon } from './icons.js';
import { menu, type MenuItem } from './menu.js';

/** Long enough for any browser to have begun the download. */
const URL_LIFE_MS = 60_000;
const FORMATS: FileFormat[] = ['xlsx', 'csv'];

export interface Downloadable {
  /** What it has, where the menu offers more than one thing. */
  label?: string;
  /** Without an extension. */
  name: string;
  make: (format: FileFormat) => Promise<Blob>;
}

/** A button that offers each thing as a workbook and as CSV. */
export function downloadMenu(title: string, things: Downloadable[]): TemplateResult {
  const item = ({ label, name, make }: Downloadable, format: FileFormat): MenuItem => {
    const kind = t(`download.${format}`);
    return {
      label: label ? t('download.item', { label, kind }) : kind,
      act: () => make(format).then((blob) => save(blob, `${name}.${format}`), ignore),
    };
  };
  return menu(
    'download',
    title,
    things.flatMap((thing) => FORMATS.map((format) => item(thing, format))),
  );
}

/** For where saving is the step's whole purpose. */
export function downloadButtons({ name, make }: Downloadable): TemplateResult {
  const button = (format: FileFormat): TemplateResult =>
    html`<button
      class="primary"
      part="button primary-button"
      @click=${() => make(format).then((blob) => save(blob, `${name}.${format}`), ignore)}
    >
      ${icon('download')}${t('download.item', { label: t('download.title'), kind: t(`download.${format}`) })}
    </button>`;
  return html`<div class="downloads">${FORMATS.map(button)}</div>`;
}

export function save(blob: Blob, name: string): void {
  // A sandbox blocks a download without a sign that a script could see.
  if (origin === 'null' && top !== self)
    console.warn('csv-importer: in a sandboxed iframe, a download needs sandbox="allow-downloads".');
  const url = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), URL_LIFE_MS);
}
