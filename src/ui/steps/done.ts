import { html, nothing, type TemplateResult } from 'lit';
import { ignore } from '../../flow/abortable.js';
import { withoutExtension } from '../../flow/api/source.js';
import type { StateAt } from '../../flow/state/state.js';
import { t } from '../../i18n/translate.js';
import type { View } from '../view.js';
import { callout } from '../widgets/callout.js';
import { downloadMenu, type Downloadable } from '../widgets/download-menu.js';
import { icon } from '../widgets/icons.js';
import { StepView } from './step-view.js';

type State = StateAt<'done'>;

export class DoneView extends StepView implements View<State> {
  action({ formFile }: State): string {
    return t(formFile ? 'action.otherFile' : 'action.another');
  }

  render({ result, nextSheet, formFile }: State): TemplateResult {
    const { summary, file } = result;
    const withErrors = summary.invalid - summary.excluded;
    const figures = [
      ['total', summary.total],
      ['imported', summary.imported],
      ['excluded', summary.excluded],
      ['deleted', summary.deleted],
      ['edited', summary.edited],
      ['withErrors', withErrors],
    ] as const;
    const leftOut: Downloadable = {
      name: t('download.name.unsent', { name: withoutExtension(file.name) }),
      make: (format) => this.flow.review.download('unsent', format),
    };
    const shown = figures.filter(([name, count]) => count > 0 || name === 'imported');
    return html`<div class="centered">
      <span class="seal">${icon('check')}</span>
      <h2 tabindex="-1">${t(formFile ? 'done.ready' : 'done.title', { count: summary.imported })}</h2>
      <p>${formFile ? t('done.submit', { name: file.name }) : file.name}</p>
      <dl class="figures">
        ${shown.map(
          ([name, count]) =>
            html`<div>
              <dt>${t(`done.${name}`)}</dt>
              <dd>${t('count.number', { count })}</dd>
            </div>`,
        )}
      </dl>
      ${summary.excluded + summary.deleted > 0 ? downloadMenu(t('done.download'), [leftOut]) : nothing}
      ${
        nextSheet === undefined || formFile
          ? nothing
          : html`<button @click=${() => this.flow.importSheet(nextSheet).catch(ignore)}>
              ${t('done.nextSheet', { name: nextSheet })}
            </button>`
      }
      <slot name="done"></slot>
      ${summary.notices.map(({ message }) => callout('info', message))}
    </div>`;
  }
}
