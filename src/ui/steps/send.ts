import { html, nothing, type TemplateResult } from 'lit';
import { tally } from '../../flow/delivery/ledger.js';
import type { FlowState } from '../../flow/state/state.js';
import { t } from '../../i18n/translate.js';
import { StepView } from '../view.js';
import { progressBar } from '../widgets/progress.js';

export class SendStep extends StepView {
  action({ progress, error }: FlowState): string | undefined {
    return progress ? undefined : t(error ? 'action.retry' : 'action.resume');
  }

  render({ progress, send }: FlowState): TemplateResult {
    if (progress) {
      const text =
        progress.total > 0
          ? t('send.progress', { ...progress, count: progress.total })
          : t('progress.sending');
      return html`<div class="centered">
        <h2 tabindex="-1">${t('send.title')}</h2>
        ${progressBar(progress, t('send.title'))}
        <p>${text}</p>
      </div>`;
    }
    const { accepted, unanswered } = tally(send);
    return html`<div class="centered">
      <h2 tabindex="-1">${t('send.paused')}</h2>
      <p>${t('send.arrived', { count: accepted })}</p>
      ${unanswered > 0 ? html`<p>${t('send.unanswered', { count: unanswered })}</p>` : nothing}
      <span class="aside">${this.shell.startOverButton()}</span>
    </div>`;
  }
}
