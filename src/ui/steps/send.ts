import { html, nothing, type TemplateResult } from 'lit';
import { ignore } from '../../flow/abortable.js';
import { withoutExtension } from '../../flow/api/source.js';
import { tally } from '../../flow/state/ledger.js';
import type { StateAt } from '../../flow/state/state.js';
import { t } from '../../i18n/translate.js';
import type { View } from '../view.js';
import { FIRST_CLICK_ONLY, progressBar } from '../widgets/controls.js';
import { downloadMenu, type Downloadable } from '../widgets/download-menu.js';
import { icon } from '../widgets/icons.js';
import { StepView } from './step-view.js';

type State = StateAt<'send'>;

export class SendView extends StepView implements View<State> {
  readonly placesFailure = true;

  /** The way on is in the middle, ahead of the ways out. */
  action(): undefined {}

  render(state: State, failure?: TemplateResult): TemplateResult {
    const { progress } = state;
    return html`<div class="centered">
      <span class="seal ${progress ? 'busy' : 'warning'}">${icon(progress ? 'upload' : 'warning')}</span>
      <h2 tabindex="-1">${t(progress ? 'send.title' : 'send.paused')}</h2>
      ${failure}${progress ? running(progress) : this.paused(state)}
    </div>`;
  }

  private paused({ ledger, file, error }: State): TemplateResult {
    const { confirmed, unconfirmed, unanswered } = tally(ledger);
    const inDoubt = unconfirmed + unanswered;
    const outstanding: Downloadable = {
      name: t('download.name.unsent', { name: withoutExtension(file.name) }),
      make: (format) => this.flow.review.download('outstanding', format),
    };
    const resume = (): void => {
      // The button is about to go.
      this.element.renderRoot.querySelector('h2')?.focus();
      this.flow.next().catch(ignore);
    };
    return html`<p>${t('send.arrived', { count: confirmed })}</p>
      ${inDoubt > 0 ? html`<p>${t('send.unanswered', { count: inDoubt })}</p>` : nothing}
      <div class="downloads" @click=${FIRST_CLICK_ONLY}>
        <button class="primary" part="button primary-button" @click=${resume}>
          ${t(error ? 'action.retry' : 'action.resume')}
        </button>
        ${downloadMenu(t('send.download'), [outstanding])}
      </div>
      <span class="aside">${this.shell.startOverButton()}</span>`;
  }
}

function running({ done, total }: { done: number; total: number }): TemplateResult {
  return html`${progressBar({ done, total }, t('send.title'))}
    <p>${total > 0 ? t('send.progress', { done, count: total }) : t('progress.sending')}</p>`;
}
