import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { ReadOptions } from '../../../engine/read/options.js';
import type { Preview } from '../../../engine/session/preview.js';
import { ignore } from '../../../flow/abortable.js';
import { optionsInForce } from '../../../flow/state/read-options.js';
import type { StateAt } from '../../../flow/state/state.js';
import { schemaIndexOf } from '../../../flow/steps/header.js';
import { say, t } from '../../../i18n/translate.js';
import type { View } from '../../view.js';
import { callout } from '../../widgets/callout.js';
import { answer, checkbox, select } from '../../widgets/controls.js';
import { schemaName } from '../labels.js';
import { StepView } from '../step-view.js';
import { doubtQuestion, readSettings } from './read-settings.js';

/** Enough to recognise a header by; the map step has them all. */
const COLUMNS_SHOWN = 40;

/** Notices that only say what the marked rows show. */
const PLAIN_TO_SEE = ['rows-above-header', 'joined-header', 'no-header'];

type State = StateAt<'header'>;

export class HeaderView extends StepView implements View<State> {
  private readonly change = (options: ReadOptions): void => void this.flow.setRead(options).catch(ignore);

  action(): string {
    return t('action.continue');
  }

  hint({ preview }: State): string {
    const { headerRows, names } = preview;
    const columns = t('header.columns', { count: names.length });
    if (headerRows.length === 0) return t('header.noneChosen', { columns });
    return t('header.chosen', { count: headerRows.length, rows: headerRows.map(String), columns });
  }

  render(state: State): TemplateResult {
    const { preview } = state;
    const options = optionsInForce(this.flow.setup.options.read, state.read);
    const none = preview.headerRows.length === 0;
    const toggleHeader = (absent: boolean): void => void this.toggleHeader(absent).catch(ignore);
    return html`<div class="title">
        <div>
          <h2 tabindex="-1">${t('header.title')}</h2>
          <p>${t('header.intro')} <span class="with-keys">${t('header.join')}</span></p>
        </div>
        <div class="controls">
          ${this.tablePickers(preview)}${this.schemaPicker(state)}
          ${checkbox(t('header.none'), none, toggleHeader)}
        </div>
      </div>
      ${preview.reading.doubts.map((doubt) => doubtQuestion(doubt, preview.reading, this.change))}
      ${this.schemaQuestion(state)}
      ${preview.notices.filter(({ code }) => !PLAIN_TO_SEE.includes(code) && !(this.flow.state.queue && code === 'other-sheets')).map(({ code, message }) => callout('info', say(message), this.noticeAction(code, options)))}
      ${this.rows(preview)} ${readSettings(preview, options, this.change)}`;
  }

  /** Back to the header that was detected, or to the first row if none was. */
  private async toggleHeader(absent: boolean): Promise<void> {
    await this.flow.setRead({ header: absent ? false : undefined });
    const { preview } = this.flow.state;
    if (!absent && preview?.headerRows.length === 0 && preview.top.length > 0)
      await this.flow.setRead({ header: preview.top[0].row });
  }

  private tablePickers({ archive, sheets, sheet, tables, headerRows }: Preview): TemplateResult {
    const headers = tables.map(
      ({ row, text }) => [row, t('header.tableAt', { row: String(row), text })] as const,
    );
    const entries = archive?.entries.map((name) => [name, name] as const) ?? [];
    const names = sheets.map(
      ({ name, hidden }) => [name, hidden ? t('header.hiddenSheet', { name }) : name] as const,
    );
    return html`${entries.length > 1 ? select(t('header.entry'), entries, archive?.entry, (entry) => this.change({ entry })) : nothing}
    ${names.length > 0 ? select(t('header.sheet'), names, sheet, (name) => this.change({ sheet: name })) : nothing}
    ${headers.length > 1 ? select(t('header.table'), headers, headerRows[0], (header) => this.change({ header })) : nothing}`;
  }

  private schemaPicker(state: State): unknown {
    const index = schemaIndexOf(state, state.schemas);
    if (state.schemas.length < 2 || index === undefined) return nothing;
    const choices = fitsOf(state).map((text, at) => [at, text] as const);
    return select(t('header.schema'), choices, index, (at) => this.flow.chooseSchema(at));
  }

  private schemaQuestion(state: State): unknown {
    if (schemaIndexOf(state, state.schemas) !== undefined) return nothing;
    return html`<fieldset class="question">
      <legend>${t('header.whichSchema')}</legend>
      ${fitsOf(state).map((text, at) => answer('schema', false, () => this.flow.chooseSchema(at), text))}
    </fieldset>`;
  }

  private noticeAction(code: string, { hiddenRows, otherTables }: ReadOptions): unknown {
    if (code === 'sideways')
      return html`<button @click=${() => this.change({ transpose: true })}>${t('read.transpose')}</button>`;
    if (code === 'other-tables') {
      const other = otherTables === 'include' ? 'exclude' : 'include';
      return html`<button @click=${() => this.change({ otherTables: other })}>
        ${t(`read.hiddenRows.${other}`)}
      </button>`;
    }
    if (code !== 'hidden-rows') return nothing;
    const other = hiddenRows === 'exclude' ? 'include' : 'exclude';
    return html`<button @click=${() => this.change({ hiddenRows: other })}>
      ${t(`read.hiddenRows.${other}`)}
    </button>`;
  }

  private rows(preview: Preview): TemplateResult {
    const { top, headerRows } = preview;
    const widest = Math.max(0, ...top.map(({ cells }) => cells.length));
    const columns = Array.from({ length: Math.min(widest, COLUMNS_SHOWN) }, (_, column) => column);
    const line = ({ row, cells }: Preview['top'][number]): TemplateResult => {
      const isHeader = headerRows.includes(row);
      const kind = isHeader ? 'is-header' : row < headerRows[0] ? 'skipped' : '';
      return html`<tr class=${kind} @click=${(event: MouseEvent) => this.clicked(event, row, preview)}>
        <th scope="row">
          <input
            type="radio"
            name="header"
            aria-label=${t('header.row', { row: String(row) })}
            .checked=${live(row === headerRows[0])}
          />
          <span>${row}</span>${isHeader ? html`<span class="tag">${t('header.mark')}</span>` : nothing}
        </th>
        ${columns.map((column) => html`<td>${cells[column]}</td>`)}
      </tr>`;
    };
    return html`<div class="first-rows">
        ${
          top.length > 0
            ? html`<table aria-label=${t('header.firstRows')}>
                <tbody>
                  ${top.map(line)}
                </tbody>
              </table>`
            : html`<p>${t('header.emptySheet')}</p>`
        }
      </div>
      ${widest > COLUMNS_SHOWN ? html`<p class="muted">${t('header.moreColumns', { count: widest - COLUMNS_SHOWN })}</p>` : nothing}`;
  }

  /** With Shift, the rows from the header to this one are joined. */
  private clicked({ shiftKey }: MouseEvent, row: number, { top, headerRows: [first = row] }: Preview): void {
    const [from, to] = shiftKey ? [Math.min(first, row), Math.max(first, row)] : [row, row];
    const rows = top.map((record) => record.row);
    this.change({ header: rows.filter((each) => each >= from && each <= to) });
  }
}

function fitsOf({ schemas, preview }: State): string[] {
  const { fits } = preview;
  return schemas.map((schema, at) =>
    t('header.fit', { name: schemaName(schema, at), percent: Math.round(fits[at] * 100) }),
  );
}
