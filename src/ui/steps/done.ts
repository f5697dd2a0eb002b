import { html, nothing, type TemplateResult } from 'lit';
import { ignore } from '../../flow/abortable.js';
import { reached, type FlowState } from '../../flow/state.js';
import { t } from '../../i18n/translate.js';
import { StepView } from '../view.js';
import { callout } from '../widgets/callout.js';
import { icon } from '../widgets/icons.js';

export class DoneStep extends StepView {
  action(): string {
    return t('action.another');
  }

  render({ result, nextSheet }: FlowState): TemplateResult {
    const { summary, file } = reached(result);
    const withErrors = summary.invalid - summary.excluded;
    const figures = [
      ['total', summary.total],
      ['imported', summary.imported],
      ['excluded', summary.excluded],
      ['deleted', summary.deleted],
      ['edited', summary.edited],
      ['withErrors', withErrors],
    ] as const;
    const shown = figures.filter(([name, count]) => count > 0 || name === 'imported');
    return html`<div class="centered">
      <span class="seal">${icon('check')}</span>
      <h2 tabindex="-1">${t('done.title', { count: summary.imported })}</h2>
      <p>${file.name}</p>
      <dl class="figures">
        ${shown.map(
          ([name, count]) =>
            html`<div>
              <dt>${t(`done.${name}`)}</dt>
              <dd>${t('count.number', { count })}</dd>
            </div>`,
        )}
      </dl>
      ${
        nextSheet === undefined
          ? nothing
          : html`<button @click=${() => this.flow.importSheet(nextSheet).catch(ignore)}>
              ${t('done.nextSheet', { name: nextSheet })}
            </button>`
      }
      ${summary.notices.map(({ message }) => callout('info', message))}
    </div>`;
  }
}
