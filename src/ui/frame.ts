import { html, nothing, type LitElement, type ReactiveController, type TemplateResult } from 'lit';
import { ignore, type Flow } from '../flow/flow.js';
import type { Progress } from '../flow/results.js';
import type { FlowState, Step } from '../flow/state.js';
import { t } from '../i18n/translate.js';
import { DoneStep } from './steps/done.js';
import { HeaderStep } from './steps/header.js';
import { MapStep } from './steps/map.js';
import { ReviewStep } from './steps/review.js';
import { SendStep } from './steps/send.js';
import { UploadStep } from './steps/upload.js';
import type { StepView } from './view.js';
import { callout } from './widgets/callout.js';
import { icon } from './widgets/icons.js';
import { progressBar } from './widgets/progress.js';

/** Sending and its summary are one step to the user. */
const STEPPER = ['upload', 'header', 'map', 'review', 'send'] as const;

/** What surrounds every step: the stepper above, and errors, progress and buttons below. */
export class Frame implements ReactiveController {
  private readonly views: Record<Step, StepView>;
  private drawn: Step = 'upload';
  private hadFocus = false;

  constructor(
    private readonly host: LitElement,
    private readonly flow: Flow,
  ) {
    host.addController(this);
    this.views = {
      upload: new UploadStep(host, flow),
      header: new HeaderStep(host, flow),
      map: new MapStep(host, flow),
      review: new ReviewStep(host, flow),
      send: new SendStep(host, flow),
      done: new DoneStep(host, flow),
    };
  }

  private get view(): StepView {
    return this.views[this.flow.state.step];
  }

  next(): Promise<void> {
    this.view.commit?.();
    return this.flow.next();
  }

  async ready(): Promise<void> {
    if (!this.host.isConnected) return;
    await this.host.updateComplete;
    await this.view.ready?.();
  }

  hostUpdate(): void {
    this.hadFocus = Boolean(this.host.shadowRoot?.activeElement);
  }

  hostUpdated(): void {
    const { step } = this.flow.state;
    if (step === this.drawn) return;
    this.drawn = step;
    this.host.renderRoot.querySelector('.step')?.scrollTo(0, 0);
    if (this.hadFocus) this.host.renderRoot.querySelector('h2')?.focus({ preventScroll: true });
  }

  render(): TemplateResult {
    const { state } = this.flow;
    const error = state.setupError ?? state.error;
    return html`<div class="frame">
      ${this.stepper(state.step)}
      <div class="step ${state.step}" ?inert=${state.progress !== undefined && state.step === 'map'}>
        ${this.view.render(state)}
      </div>
      <div class="failure" role="alert">${error ? callout('error', error.message) : nothing}</div>
      ${this.footer(state)}
    </div>`;
  }

  private stepper(step: Step): TemplateResult {
    const current = step === 'done' ? STEPPER.length : STEPPER.indexOf(step);
    const item = (name: (typeof STEPPER)[number], at: number): TemplateResult =>
      html`<li class=${at < current ? 'passed' : ''} aria-current=${at === current ? 'step' : nothing}>
        <span class="badge" aria-hidden="true">${at < current ? icon('check') : at + 1}</span>
        <span class="name">${t(`step.${name}`)}</span>
      </li>`;
    return html`<ol class="stepper" aria-label=${t('step.all')}>
      ${STEPPER.map(item)}
    </ol>`;
  }

  private footer(state: FlowState): TemplateResult | typeof nothing {
    const { flow } = this;
    const { progress } = state;
    const action = this.view.action(state);
    if (!action && !progress && !flow.canGoBack) return nothing;
    const back = html`<button class="back" @click=${() => flow.back()}>${t('action.back')}</button>`;
    // Not `disabled`, which would drop the focus.
    const main = html`<button
      class="primary"
      aria-disabled=${Boolean(progress)}
      @click=${() => progress ?? this.next().catch(ignore)}
    >
      ${action}
    </button>`;
    return html`<div class="footer">
      ${flow.canGoBack ? back : nothing}
      ${progress ? this.working(progress) : html`<p class="hint">${this.view.hint?.(state)}</p>`}
      ${action ? main : nothing}
    </div>`;
  }

  private working(progress: Progress): TemplateResult {
    const { phase, done } = progress;
    const label = t(phase === 'validating' && done > 0 ? 'progress.rowsChecked' : `progress.${phase}`, {
      count: done,
    });
    return html`<div class="working">
      ${phase === 'sending' ? nothing : html`<span>${label}</span>${progressBar(progress, label)}`}
      <button class="cancel" @click=${() => this.flow.cancel()}>${t('action.cancel')}</button>
    </div>`;
  }
}
