// What is said above the rows about the whole file.
import { html, nothing, type TemplateResult } from 'lit';
import { countRows } from '../../../engine/recipe/row-set.js';
import { ignore } from '../../../flow/abortable.js';
import type { Flow } from '../../../flow/flow.js';
import { tally, type Ledger } from '../../../flow/state/ledger.js';
import type { StateAt } from '../../../flow/state/state.js';
import { say, t } from '../../../i18n/translate.js';
import type { Shell } from '../../shell.js';
import { callout } from '../../widgets/callout.js';

export function retryButton(flow: Flow): TemplateResult {
  return html`<button @click=${() => flow.review.retry()}>${t('action.retry')}</button>`;
}

export function banners(
  shell: Shell,
  flow: Flow,
  { ledger, hostChecking, progress, error, review, queue }: StateAt<'review'>,
  /** Called once the footers have been left out. */
  goOn: () => void,
): TemplateResult {
  const { footerRows, checked, counts, groups } = review;
  const count = countRows(footerRows);
  const leaveOut = (): unknown =>
    flow.review.apply([{ type: 'delete', rows: footerRows }]).then(goOn, ignore);
  const footer = t('review.footer', { count, row: String(footerRows.flat()[0]) });
  const unchecked = checked && !hostChecking && !progress && !error ? counts.pending : 0;
  // A guessed decimal mark or a second currency can make amounts badly wrong, so these are not folded away with the rest.
  const guesses =
    checked?.notices.filter(({ code }) =>
      /^(assumed-format|mixed-currencies|other-tables|sideways|references-unchecked)$/.test(code),
    ) ?? [];
  const preset = checked?.notices.find(({ code }) => code === 'preset-used');
  const others = checked?.notices.filter(
    (notice) => notice !== preset && !guesses.includes(notice) && !(queue && notice.code === 'other-sheets'),
  );
  const notices = [...guesses, ...(others ?? [])];
  return html`${
    ledger
      ? callout(
          'info',
          sentSoFar(
            ledger,
            groups.some(({ code }) => code === 'rejected'),
          ),
          shell.startOverButton(),
        )
      : nothing
  }
  ${preset && !ledger ? callout('info', say(preset.message), html`<button @click=${() => flow.back()}>${t('preset.change')}</button>`) : nothing}
  ${unchecked > 0 ? callout('warning', t('review.unchecked', { count: unchecked }), retryButton(flow)) : nothing}
  ${count > 0 ? callout('warning', footer, html`<button @click=${leaveOut}>${t('review.leaveOut', { count })}</button>`) : nothing}
  ${
    notices.length > 0
      ? html`<details class="notices">
          <summary>
            ${t('review.notices', { count: notices.length })}
            <span class=${guesses.length > 0 ? 'warning' : 'muted'}>${say(notices[0].message)}</span>
          </summary>
          <ul>
            ${notices.map(({ message }) => html`<li>${say(message)}</li>`)}
          </ul>
        </details>`
      : nothing
  }`;
}

function sentSoFar(ledger: Ledger, anyRejected: boolean): string {
  const { accepted, unanswered } = tally(ledger);
  const sent = accepted + unanswered > 0 && t('review.partlySent', { count: accepted + unanswered });
  return (
    [anyRejected && t('review.rejected'), sent].filter(Boolean).join(' ') || t('send.arrived', { count: 0 })
  );
}
