// All that `multiple` adds. It is fetched only then, so nothing else may import it statically.
import { html, nothing, type TemplateResult } from 'lit';
import { ignore } from '../../../flow/abortable.js';
import type { Source } from '../../../flow/api/source.js';
import type { Flow } from '../../../flow/flow.js';
import { FileQueue } from '../../../flow/queue/file-queue.js';
import { labelOf, type QueueItem, type QueueState } from '../../../flow/queue/items.js';
import { shownStep, type FlowState } from '../../../flow/state/state.js';
import { t } from '../../../i18n/translate.js';
import type { Shell } from '../../shell.js';
import type { Action, QueuePart, View } from '../../view.js';
import { FIRST_CLICK_ONLY } from '../../widgets/controls.js';
import { icon } from '../../widgets/icons.js';
import { figures, headline } from '../done.js';
import { StepView } from '../step-view.js';
import { lines } from './lines.js';
import { queueStyles } from './queue.styles.js';

type State = FlowState & { queue: QueueState };

/** The list of tables in place of the upload step, the summary of them all, and a bar above the other steps. */
export class QueueView extends StepView implements View<State>, QueuePart {
  readonly styles = queueStyles;
  private readonly queue: FileQueue;

  constructor(shell: Shell, flow: Flow) {
    super(shell, flow);
    this.queue = new FileQueue(flow);
  }

  load(source: Source | readonly Source[]): Promise<void> {
    return this.queue.load(source);
  }

  isShown(state: FlowState): boolean {
    return state.queue !== undefined && (shownStep(state) === 'upload' || state.queue.isFinished);
  }

  action({ queue, step, formFiles }: FlowState): string {
    if (queue?.isFinished) return t(formFiles?.length ? 'action.otherFile' : 'action.another');
    const waiting = queue?.items.filter(({ state }) => state === 'waiting') ?? [];
    if (step !== 'done') return t('action.continue');
    return t(waiting.length > 0 ? 'queue.next' : 'queue.skip');
  }

  hint({ queue, file, step }: FlowState): string | undefined {
    const wanted = file && step !== 'done' ? 'current' : 'waiting';
    const item = queue?.items.find(({ state, needsFile }) => state === wanted && !needsFile);
    return item && t('queue.nextIs', { name: labelOf(item) });
  }

  alternative({ queue }: State): Action | undefined {
    const label = t('action.startOver');
    const act = (): void => this.shell.beforeDroppingAll(label, () => this.shell.reset());
    return queue.isFinished ? undefined : { label, act };
  }

  render(state: State): TemplateResult {
    const { items, isFinished } = state.queue;
    const add = (files?: FileList | null): void =>
      void (files?.length && this.queue.load([...files], true).catch(ignore));
    const chosen = ({ target }: Event): void => {
      add((target as HTMLInputElement).files);
      (target as HTMLInputElement).value = '';
    };
    const dropped = (event: DragEvent): void => {
      event.preventDefault();
      if (event.type === 'drop') add(event.dataTransfer?.files);
    };
    const browse = (): void => this.element.renderRoot.querySelector<HTMLElement>('.queue > input')?.click();
    const missing = [...new Set(items.filter(({ needsFile }) => needsFile).map(({ name }) => name))];
    const isSummary = isFinished && items.some(({ state, sent }) => state === 'done' || sent);
    return html`<div class="centered queue" @dragover=${dropped} @drop=${dropped}>
      ${
        isSummary
          ? summary(state)
          : html`<h2 tabindex="-1">${t('queue.title')}</h2>
              <p>
                ${missing.length > 0 ? t('queue.needsFile', { name: missing.join(', ') }) : t('queue.intro')}
              </p>`
      }
      ${lines(this.queue, state)}
      <button part="button" @click=${browse}>${icon('plus')}${t('queue.add')}</button>
      <input type="file" multiple hidden @change=${chosen} />
      ${isSummary ? html`<slot name="done"></slot>` : nothing}
    </div>`;
  }

  bar(state: FlowState): unknown {
    if (!state.queue || this.isShown(state)) return nothing;
    const { items } = state.queue;
    const taken = items.filter((item) => item.state !== 'skipped' && !item.error);
    const at = taken.findIndex(({ importId }) => importId === state.importId) + 1;
    return html`<div class="queue-bar" @click=${FIRST_CLICK_ONLY}>
      <details>
        <summary>
          ${t('queue.position', { at, count: taken.length })}
          <span class="muted">${notTaken(items)}</span>
        </summary>
        ${lines(this.queue, state)}
      </details>
      ${state.step === 'done' ? nothing : this.skipButton('quiet')}
    </div>`;
  }

  /** It asks nothing, since the work on a skipped table is kept. */
  skipButton(look = ''): TemplateResult {
    const skip = (): void => {
      const current = this.flow.state.queue?.items.find(({ state }) => state === 'current');
      if (current) this.queue.skip(current.id).catch(ignore);
    };
    return html`<button class=${look} part="button" @click=${skip}>${t('queue.skip')}</button>`;
  }
}

function summary(state: State): TemplateResult {
  const { items, totals } = state.queue;
  const isReady = items.some((item) => item.isReady);
  const isWhole = !totals.unconfirmed && !items.some(({ error, sent }) => error ?? sent);
  return html`${headline(totals, isReady, isWhole)}
  ${notTaken(items) ? html`<p>${notTaken(items)}</p>` : nothing}
  ${state.formFiles?.length ? html`<p>${t('queue.submit')}</p>` : nothing} ${figures(totals, isReady, true)}
  ${totals.unconfirmed > 0 ? html`<p>${t('done.unconfirmedHelp')}</p>` : nothing}`;
}

function notTaken(items: QueueItem[]): string {
  return (['failed', 'skipped'] as const)
    .map((wanted) => [wanted, items.filter(({ state }) => state === wanted).length] as const)
    .filter(([, count]) => count > 0)
    .map(([state, count]) => t(`queue.${state}Count`, { count }))
    .join(' · ');
}
