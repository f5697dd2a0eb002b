import { html, type TemplateResult } from 'lit';

const CIRCLE = 'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13';

const PATHS = {
  check: 'm3.5 8.5 3 3 6-7',
  error: `${CIRCLE}M8 4.8v3.7M8 11v.1`,
  warning: 'M8 2 1.5 13.5h13ZM8 6.5v3M8 11.5v.1',
  info: `${CIRCLE}M8 7.5v3.7M8 5v.1`,
  upload: 'M8 10.5v-8M4.8 5.5 8 2.3l3.2 3.2M2.5 10.5v3h11v-3',
  download: 'M8 2.5v8M4.8 7.5 8 10.7l3.2-3.2M2.5 10.5v3h11v-3',
  file: 'M3.5 1.5h6l3 3v10h-9ZM6 8h4M6 11h4',
  trash: 'M2.5 4h11M6 4V2h4v2M4 4l.7 10h6.6L12 4',
  undo: 'M5.5 3 2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
  redo: 'm10.5 3 3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3',
  swap: 'M2.5 5h10M10 2.5 12.5 5 10 7.5M13.5 11h-10M6 8.5 3.5 11 6 13.5',
  calendar: 'M2.5 3.5h11v10h-11ZM2.5 6.5h11M5.5 2v2M10.5 2v2',
  up: 'm4 10 4-4 4 4',
  close: 'm4 4 8 8M12 4l-8 8',
  plus: 'M8 3v10M3 8h10',
  down: 'm4 6 4 4 4-4',
  ascending: 'M8 13V3M4.5 6.5 8 3l3.5 3.5',
  descending: 'M8 3v10M4.5 9.5 8 13l3.5-3.5',
  filter: 'M2 3h12L9.5 8.5V13l-3-1.5v-3Z',
  pin: 'M5 2h6M6 2v4.5L4 9.5h8l-2-3V2M8 9.5V14',
  hide: 'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8M2.5 13.5l11-11',
  panel: 'M2 3h12v10H2ZM10 3v10',
  column: 'M2.5 2.5h5v11h-5ZM12 5.5v5M9.5 8h5',
  sliders: 'M2 5h12M2 11h12M6 3v4M10 9v4',
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]}></path></svg>`;
}
