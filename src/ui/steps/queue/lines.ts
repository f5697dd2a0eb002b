import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { ignore } from '../../../flow/abortable.js';
import { withoutExtension } from '../../../flow/api/source.js';
import type { FileQueue, KeptScope } from '../../../flow/queue/file-queue.js';
import { labelOf, type QueueItem } from '../../../flow/queue/items.js';
import { rowsLeftOut, type FlowState } from '../../../flow/state/state.js';
import { t } from '../../../i18n/translate.js';
import { downloadMenu } from '../../widgets/download-menu.js';
import { icon } from '../../widgets/icons.js';
import { noticesOf } from '../done.js';
import { schemaName } from '../labels.js';

/** A line for each table: its name, its state, and what can be done about that. */
export function lines(queue: FileQueue, state: FlowState): TemplateResult {
  return html`<ul class="queue-list" aria-label=${t('queue.title')} tabindex="0">
    ${state.queue?.items.map((item) => line(queue, item, state))}
  </ul>`;
}

function line(queue: FileQueue, item: QueueItem, flow: FlowState): TemplateResult {
  const { id, state, summary, error, sent, schemaIndex: at } = item;
  const tone = state === 'failed' ? 'error' : summary?.unconfirmed ? 'warning' : summary ? 'success' : 'info';
  const name = html`<bdi>${labelOf(item)}</bdi>
    ${at === undefined || !flow.schemas[at] ? nothing : html`<small>${schemaName(flow.schemas[at], at)}</small>`}`;
  const toggle = (): void => void queue[state === 'waiting' ? 'skip' : 'take'](id).catch(ignore);
  const mark = state === 'current' ? 'file' : tone === 'success' ? 'check' : tone;
  const rows = (scope: KeptScope | 'all', title: string): unknown =>
    scope === 'all' || queue.has(id, scope)
      ? downloadMenu(title, [
          {
            name: t(`download.name.${scope}`, { name: fileNameOf(item) }),
            make: (format) => queue.download(id, scope, format),
          },
        ])
      : html`<p>${t('queue.notKept')}</p>`;
  const notices = summary ? noticesOf(summary, item) : [];
  const canSave = item.isReady && flow.step === 'done' && !flow.formFile && flow.importId === item.importId;
  return html`<li aria-current=${state === 'current' ? 'true' : nothing}>
    ${
      state === 'waiting' || state === 'skipped'
        ? html`<label class="table-name">
            <input type="checkbox" .checked=${live(state === 'waiting')} @change=${toggle} />${name}
          </label>`
        : html`<div class="table-name"><span class=${tone}>${icon(mark)}</span>${name}</div>`
    }
    <span class=${item.needsFile ? 'warning' : tone}>${factsOf(item).join(' · ')}</span>
    <div class="more">
      ${sent ? html`<p>${t('send.arrived', { count: sent.confirmed })} ${sent.unconfirmed ? t('send.unanswered', { count: sent.unconfirmed }) : nothing}</p>` : nothing}
      ${
        error
          ? html`<p>${error.message}</p>
              <button @click=${toggle}>${t('action.retry')}</button>`
          : nothing
      }
      ${canSave ? rows('all', t('download.title')) : nothing}
      ${summary?.unconfirmed ? rows('unconfirmed', t('done.downloadUnconfirmed')) : nothing}
      ${summary && rowsLeftOut(summary) ? rows('unsent', t('done.download')) : nothing}
      ${
        notices.length > 0
          ? html`<details>
              <summary>${t('queue.notes', { count: notices.length })}</summary>
              ${notices.map((text) => html`<p>${text}</p>`)}
            </details>`
          : nothing
      }
    </div>
  </li>`;
}

function factsOf({ state, reason, needsFile, summary, isReady }: QueueItem): string[] {
  if (needsFile) return [t('queue.addAgain')];
  if (state !== 'done') return [t(`queue.${state}`), ...(reason ? [t(`queue.reason.${reason}`)] : [])];
  if (!summary) return [];
  const { imported, unconfirmed, changes } = summary;
  const leftOut = rowsLeftOut(summary);
  return [
    (imported > unconfirmed || !unconfirmed) &&
      t(isReady ? 'done.ready' : 'done.title', { count: imported - unconfirmed }),
    unconfirmed > 0 && t('done.unconfirmedTitle', { count: unconfirmed }),
    changes?.unchanged && t('queue.unchanged', { count: changes.unchanged }),
    leftOut > 0 && t('queue.leftOut', { count: leftOut }),
  ].filter((fact) => typeof fact === 'string');
}

function fileNameOf({ name, entry, sheet }: QueueItem): string {
  return [withoutExtension(entry?.split('/').at(-1) ?? name), sheet].filter(Boolean).join('-');
}
