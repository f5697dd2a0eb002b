import { html, nothing, type TemplateResult } from 'lit';
import { tally } from '../../flow/delivery/ledger.js';
import type { StateAt } from '../../flow/state/state.js';
import { t } from '../../i18n/translate.js';
import type { View } from '../view.js';
import { progressBar } from '../widgets/controls.js';
import { StepView } from './step-view.js';

type State = StateAt<'send'>;

export class SendView extends StepView implements View<State> {
  action({ progress, error }: State): string | undefined {
    return progress ? undefined : t(error ? 'action.retry' : 'action.resume');
  }

  render({ progress, ledger }: State): TemplateResult {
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
    const { accepted, unanswered } = tally(ledger);
    return html`<div class="centered">
      <h2 tabindex="-1">${t('send.paused')}</h2>
      <p>${t('send.arrived', { count: accepted })}</p>
      ${unanswered > 0 ? html`<p>${t('send.unanswered', { count: unanswered })}</p>` : nothing}
      <span class="aside">${this.shell.startOverButton()}</span>
    </div>`;
  }
}
