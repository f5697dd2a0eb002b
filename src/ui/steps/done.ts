import { html, nothing, type TemplateResult } from 'lit';
import { ignore } from '../../flow/abortable.js';
import type { Summary } from '../../flow/api/results.js';
import { withoutExtension } from '../../flow/api/source.js';
import type { QueueItem, QueueState } from '../../flow/queue/items.js';
import { rowsLeftOut, type StateAt } from '../../flow/state/state.js';
import { t } from '../../i18n/translate.js';
import type { View } from '../view.js';
import { callout } from '../widgets/callout.js';
import { downloadButtons, downloadMenu, type Downloadable } from '../widgets/download-menu.js';
import { icon } from '../widgets/icons.js';
import { StepView } from './step-view.js';

type State = StateAt<'done'>;
type Counts = QueueState['totals'];

export class DoneView extends StepView implements View<State> {
  private get isForDownload(): boolean {
    return this.flow.setup.options.delivery === 'download';
  }

  action({ formFile }: State): string {
    return t(formFile ? 'action.otherFile' : 'action.another');
  }

  /** Saving the rows comes first, so the way to another file does not look like the next step. */
  isBlocked({ awaitsDownload }: State): boolean {
    return Boolean(awaitsDownload);
  }

  render({ result, nextSheet, formFile, awaitsDownload, queue, importId }: State): TemplateResult {
    const { summary, file } = result;
    const { unconfirmed } = summary;
    const leftOut = rowsLeftOut(summary);
    const isReady = Boolean(formFile) || this.isForDownload;
    const rows = (scope: 'all' | 'unsent' | 'unconfirmed'): Downloadable => ({
      name: t(`download.name.${scope}`, { name: withoutExtension(file.name) }),
      make: (format) => this.flow.review.download(scope, format),
    });
    const item = queue?.items.find((each) => each.importId === importId);
    return html`<div class="centered">
      ${headline(summary, isReady)}
      ${formFile ? html`<p>${t('done.submit', { name: file.name })}</p>` : nothing}
      ${figures(summary, isReady)} ${this.isForDownload ? downloadButtons(rows('all')) : nothing}
      ${unconfirmed > 0 ? [html`<p>${t('done.unconfirmedHelp')}</p>`, downloadMenu(t('done.downloadUnconfirmed'), [rows('unconfirmed')])] : nothing}
      ${leftOut > 0 ? [html`<p>${t('done.leftOut', { count: leftOut })}</p>`, downloadMenu(t('done.download'), [rows('unsent')])] : nothing}
      ${
        nextSheet === undefined || formFile || awaitsDownload || queue
          ? nothing
          : html`<button @click=${() => this.flow.importSheet(nextSheet).catch(ignore)}>
              ${t('done.nextSheet', { name: nextSheet })}
            </button>`
      }
      <slot name="done"></slot>
      ${noticesOf(summary, item).map((message) => callout('info', message))}
    </div>`;
  }
}

export function headline(
  { imported, unconfirmed }: Counts,
  isReady: boolean,
  isWhole = unconfirmed === 0,
): TemplateResult {
  const title =
    unconfirmed > 0
      ? t('done.unconfirmedTitle', { count: unconfirmed })
      : t(isReady ? 'done.ready' : 'done.title', { count: imported });
  return html`<span class="seal ${isWhole ? '' : 'warning'}">${icon(isWhole ? 'check' : 'warning')}</span>
    <h2 tabindex="-1">${title}</h2>`;
}

/** A queue lists the other sheets and entries itself. */
export function noticesOf({ notices }: Summary, { sheet, entry }: Partial<QueueItem> = {}): string[] {
  const isListed = (code: string, message: string): unknown =>
    code === 'other-sheets' ? sheet : code === 'archive-entry' && entry && message.includes(entry);
  return notices.filter(({ code, message }) => !isListed(code, message)).map(({ message }) => message);
}

/** Rows that are only ready, for a form or a download, are not called imported. */
export function figures(summary: Counts, isReady: boolean, ofSeveral = false): TemplateResult {
  const { total, imported, unconfirmed, inserted, updated, changes, deleted, edited, invalid } = summary;
  const unchanged = changes?.unchanged ?? 0;
  const excluded = summary.excluded - unchanged;
  const isSure = !isReady && unconfirmed === 0;
  // The host's own counts come before what was foreseen, and of unconfirmed rows nothing is known.
  const foreseen = (inserted ?? updated) === undefined && unconfirmed === 0 ? changes : undefined;
  const all = [
    [ofSeveral ? 'queue.total' : 'done.total', total],
    [isReady ? 'done.readyCount' : 'done.imported', imported - unconfirmed],
    ['done.unconfirmed', unconfirmed],
    ['done.inserted', inserted ?? foreseen?.new ?? 0],
    ['done.updated', updated ?? 0],
    ['done.changed', foreseen?.changed ?? 0],
    ['done.unchanged', unchanged],
    ['done.excluded', excluded],
    ['done.deleted', deleted],
    ['done.edited', edited],
    [isSure ? 'done.withErrors' : 'download.errors', invalid - excluded],
  ] as const;
  const shown = all.filter(([key, count]) => count > 0 || (key === 'done.imported' && isSure));
  return html`<dl class="figures">
    ${shown.map(
      ([key, count]) =>
        html`<div>
          <dt>${t(key)}</dt>
          <dd>${t('count.number', { count })}</dd>
        </div>`,
    )}
  </dl>`;
}
