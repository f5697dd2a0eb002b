import { html, nothing, type TemplateResult } from 'lit';
import { withoutExtension } from '../../flow/api/source.js';
import { tally } from '../../flow/state/ledger.js';
import type { StateAt } from '../../flow/state/state.js';
import { t } from '../../i18n/translate.js';
import type { View } from '../view.js';
import { progressBar } from '../widgets/controls.js';
import { downloadMenu, type Downloadable } from '../widgets/download-menu.js';
import { StepView } from './step-view.js';

type State = StateAt<'send'>;

export class SendView extends StepView implements View<State> {
  action({ progress, error }: State): string | undefined {
    return progress ? undefined : t(error ? 'action.retry' : 'action.resume');
  }

  render({ progress, ledger, file }: State): TemplateResult {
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
    const { confirmed, unconfirmed, unanswered } = tally(ledger);
    const inDoubt = unconfirmed + unanswered;
    const outstanding: Downloadable = {
      name: t('download.name.unsent', { name: withoutExtension(file.name) }),
      make: (format) => this.flow.review.download('outstanding', format),
    };
    return html`<div class="centered">
      <h2 tabindex="-1">${t('send.paused')}</h2>
      <p>${t('send.arrived', { count: confirmed })}</p>
      ${inDoubt > 0 ? html`<p>${t('send.unanswered', { count: inDoubt })}</p>` : nothing}
      ${downloadMenu(t('send.download'), [outstanding])}
      <span class="aside">${this.shell.startOverButton()}</span>
    </div>`;
  }
}
