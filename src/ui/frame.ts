import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { ignore } from '../flow/abortable.js';
import type { ImportError } from '../flow/api/import-error.js';
import { canGoBack, shownStep, type FlowState, type Step } from '../flow/state/state.js';
import { isRightToLeft } from '../i18n/languages.js';
import { t } from '../i18n/translate.js';
import { Overlay } from './overlay.js';
import type { Shell } from './shell.js';
import { UploadView } from './steps/upload/upload.js';
import { topLine } from './top-line.js';
import type { Action, View } from './view.js';
import { callout } from './widgets/callout.js';
import { FIRST_CLICK_ONLY, progressBar } from './widgets/controls.js';

const FILE_ERRORS = ['file-changed', 'corrupt-file', 'too-many-rows', 'too-many-columns', 'cell-too-long'];

/** What surrounds every step: the top line above, and errors, progress and buttons below. */
export class Frame implements ReactiveController {
  disabled = false;
  private readonly upload: UploadView;
  private readonly overlay: Overlay;
  private drawn: Step = 'upload';
  private drawnView?: View;
  private hadFocus = false;
  /** Whether Import was pressed during the check that is running. */
  private pressedEarly = false;

  constructor(
    private readonly shell: Shell,
    /** Gives a way to retry after an error in the set-up, if the user has one. */
    private readonly setupRetry: () => (() => void) | undefined,
  ) {
    shell.element.addController(this);
    this.upload = new UploadView(shell);
    this.overlay = new Overlay(shell);
  }

  private get view(): View {
    const { state, app } = this.shell;
    const step = shownStep(state);
    if (app?.queue?.isShown(state)) return app.queue;
    return step === 'upload' || !app ? this.upload : app.views[step];
  }

  /** Takes in what the user is still typing. */
  commit(): void {
    this.view.commit?.();
  }

  back(): void {
    this.commit();
    this.shell.app?.flow.back();
  }

  private backTo(step: Step): void {
    do this.back();
    while (this.shell.state.step !== step && canGoBack(this.shell.state));
  }

  async ready(): Promise<void> {
    const { element } = this.shell;
    if (!element.isConnected) return;
    await element.updateComplete;
    await this.view.ready?.();
  }

  hostUpdate(): void {
    this.view.update?.(this.shell.state);
    this.pressedEarly &&= isChecking(this.shell.state);
    // After a drop, or the browser's file chooser, nothing has the focus. It is never taken from the rest of the page.
    const { shadowRoot, ownerDocument } = this.shell.element;
    const isFree = ownerDocument.activeElement === ownerDocument.body && ownerDocument.hasFocus();
    this.hadFocus = isFree || Boolean(shadowRoot?.activeElement);
  }

  hostUpdated(): void {
    const { progress } = this.shell.state;
    const step = shownStep(this.shell.state);
    const { view, drawnView = view } = this;
    this.drawnView = view;
    if (step === this.drawn && view === drawnView) return;
    this.drawn = step;
    const { hadFocus } = this;
    // Entering forces a layout. While the check competes for the processor, that is better off in a task of its own.
    if (step === 'review' && progress && progress.done < progress.total)
      setTimeout(() => this.drawn === step && this.enter(hadFocus));
    else this.enter(hadFocus);
  }

  render(): TemplateResult {
    const { state, store, configuration, confirm, element } = this.shell;
    const { language } = store.wording;
    const { progress, draftError } = state;
    const step = shownStep(state);
    const error = state.setupError ?? state.error;
    const failure = html`<div class="failure" role="alert">
      ${error ? callout('error', error.message, this.errorAction(state)) : nothing}
    </div>`;
    const frame = html`<div class="frame" part="frame">
      ${topLine(state, (to) => this.backTo(to), this.overlay.closeButton())}
      <slot name="header"></slot>${this.shell.app?.queue?.bar(state)}
      <div class="step ${step}" part="step" ?inert=${progress !== undefined && step === 'map'}>
        ${this.view.render(state, failure)}
      </div>
      ${this.view.placesFailure ? nothing : failure}
      <div class="draft-error" role="status">
        ${draftError && step !== 'done' ? callout('warning', draftError.message) : nothing}
      </div>
      <p class="unseen" role="status">${this.announcement(state)}</p>
      ${this.footer(state)}${confirm.render()}
    </div>`;
    // Hidden while its language is loading, so that English does not flash by.
    return html`<div
      class="root ${configuration.translating && step === 'upload' ? 'waiting' : ''}"
      lang=${language}
      dir=${element.getAttribute('dir') ?? (isRightToLeft(language) ? 'rtl' : 'ltr')}
      ?inert=${this.disabled}
    >
      ${this.overlay.render(frame)}
    </div>`;
  }

  private enter(withFocus: boolean): void {
    const { renderRoot } = this.shell.element;
    renderRoot.querySelector('.step')?.scrollTo(0, 0);
    if (!withFocus) return;
    renderRoot.querySelector('h2')?.focus({ preventScroll: true });
    this.view.entered?.();
  }

  /** For screen readers: progress by quarters, and then the step's hint. */
  private announcement(state: FlowState): string | undefined {
    const { progress } = state;
    if (!progress) return this.view.hint?.(state);
    if (this.pressedEarly) return t('progress.notYet');
    const percent = progress.total > 0 ? Math.floor((progress.done / progress.total) * 4) * 25 : 0;
    const phase = t(progress.phase === 'sending' ? 'send.title' : `progress.${progress.phase}`);
    return percent > 0 ? t('progress.percent', { phase, percent }) : phase;
  }

  /** For an error that no button of the step can fix. */
  private errorAction(state: FlowState): unknown {
    const { error, setupError } = state;
    const retry = setupError && this.setupRetry();
    if (retry) return html`<button @click=${retry}>${t('action.retry')}</button>`;
    if (!error || this.view.placesFailure) return nothing;
    return FILE_ERRORS.includes(error.code) ? this.shell.startOverButton() : this.view.errorAction?.(error);
  }

  private footer(state: FlowState): unknown {
    const { view } = this;
    // After one file of a queue, the way on is the queue's.
    const leading = (state.step === 'done' && state.queue && this.shell.app?.queue) || view;
    const label = leading.action(state);
    const busy = state.progress ?? state.activity;
    if (!label && !busy && !canGoBack(state)) return nothing;
    const own = label ? { label, act: () => this.advance() } : undefined;
    // What is left to do in a modal is to close it.
    const [main, other] =
      (state.queue?.isFinished ?? state.step === 'done') && this.overlay.isUsed
        ? [{ label: t('action.done'), act: () => this.overlay.dismiss() }, own]
        : [own, view.alternative?.(state)];
    const isReady = !isChecking(state) && !view.isBlocked?.(state);
    return html`<div class="footer" part="footer" @click=${FIRST_CLICK_ONLY}>
      ${canGoBack(state) ? html`<button class="back" part="button" @click=${() => this.back()}>${t('action.back')}</button>` : nothing}
      ${busy ? this.working(state, busy) : html`<p class="hint" aria-hidden="true">${leading.hint?.(state)}</p>`}
      ${other ? html`<button class="alternative" part="button" @click=${() => this.press(other)}>${other.label}</button>` : nothing}
      ${main ? html`<button part="button primary-button" class=${isReady ? 'main primary' : 'main'} @click=${() => this.press(main)}>${main.label}</button>` : nothing}
    </div>`;
  }

  private press(action: Action): void {
    // Rows are not sent before the user has seen what their check found.
    this.pressedEarly = isChecking(this.shell.state);
    if (this.pressedEarly) return this.shell.element.requestUpdate();
    this.commit();
    this.shell.store.speak(() => action.act());
  }

  private advance(): void {
    const { state, app } = this.shell;
    if (state.step === 'done' && state.queue)
      return this.shell.beforeDropping(t('action.continue'), () => void app?.flow.next().catch(ignore));
    if (state.step === 'done')
      return this.shell.beforeDropping(t('action.another'), () => this.shell.reset());
    if (this.view.asksFirst?.()) return;
    app?.flow.next().catch(async (error: ImportError) => {
      await this.shell.element.updateComplete;
      this.view.refused?.(error);
    });
  }

  private working({ progress }: FlowState, busy: { done: number; total: number }): TemplateResult {
    const phase = progress?.phase ?? 'working';
    const label = t(phase === 'validating' && busy.done > 0 ? 'progress.rowsChecked' : `progress.${phase}`, {
      count: busy.done,
    });
    return html`<div class="working">
      ${phase === 'sending' ? nothing : html`<span class=${this.pressedEarly ? 'warning' : ''}>${this.pressedEarly ? t('progress.notYet') : label}</span>${progressBar(busy, label)}`}
      <button
        class="cancel"
        part="button"
        @click=${() => (this.shell.app?.flow ?? this.shell.store).cancel()}
      >
        ${t('action.cancel')}
      </button>
    </div>`;
  }
}

function isChecking({ step, progress }: FlowState): boolean {
  return step === 'review' && progress?.phase === 'validating';
}
