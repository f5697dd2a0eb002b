import { html, nothing, type LitElement, type ReactiveController, type TemplateResult } from 'lit';
import type { Flow } from '../flow/flow.js';
import type { ImportError } from '../flow/import-error.js';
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
import { Confirm } from './widgets/confirm.js';
import { icon } from './widgets/icons.js';
import { progressBar } from './widgets/progress.js';

/** Sending and its summary are one step to the user. */
const STEPPER = ['upload', 'header', 'map', 'review', 'send'] as const;

const FILE_FAULTS = ['file-changed', 'corrupt-file', 'too-many-rows', 'too-many-columns', 'cell-too-long'];

/** What surrounds every step: the stepper above, and errors, progress and buttons below. */
export class Frame implements ReactiveController {
  disabled = false;
  private readonly views: Record<Step, StepView>;
  private readonly confirm: Confirm;
  private drawn: Step = 'upload';
  private hadFocus = false;

  constructor(
    private readonly host: LitElement,
    private readonly flow: Flow,
    /** Gives a way to mend a fault in the set-up, if the user has one. */
    private readonly setupRetry: () => (() => void) | undefined,
  ) {
    host.addController(this);
    this.confirm = new Confirm(host);
    this.views = {
      upload: new UploadStep(host, flow, this.confirm),
      header: new HeaderStep(host, flow, this.confirm),
      map: new MapStep(host, flow, this.confirm),
      review: new ReviewStep(host, flow, this.confirm),
      send: new SendStep(host, flow, this.confirm),
      done: new DoneStep(host, flow, this.confirm),
    };
  }

  private get view(): StepView {
    return this.views[this.flow.state.step];
  }

  /** Takes in what the user is still typing. */
  commit(): void {
    this.view.commit?.();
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
    if (!this.hadFocus) return;
    this.host.renderRoot.querySelector('h2')?.focus({ preventScroll: true });
    this.view.entered?.();
  }

  render(): TemplateResult {
    const { state } = this.flow;
    const error = state.setupError ?? state.error;
    return html`<div class="frame" ?inert=${this.disabled}>
      ${this.stepper(state.step)}
      <div class="step ${state.step}" ?inert=${state.progress !== undefined && state.step === 'map'}>
        ${this.view.render(state)}
      </div>
      <div class="failure" role="alert">
        ${error ? callout('error', error.message, this.wayOn(state)) : nothing}
      </div>
      <div class="trouble" role="status">
        ${state.draftTrouble && state.step !== 'done' ? callout('warning', state.draftTrouble.message) : nothing}
      </div>
      ${this.footer(state)}${this.confirm.render()}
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

  /** For an error that no button of the step can mend. */
  private wayOn({ step, error, setupError }: FlowState): unknown {
    const retry = setupError && this.setupRetry();
    if (retry) return html`<button @click=${retry}>${t('action.retry')}</button>`;
    if (!error || step === 'upload') return nothing;
    return FILE_FAULTS.includes(error.code) ? this.view.startOverButton() : this.view.wayOn?.(error);
  }

  private footer(state: FlowState): unknown {
    const { flow, view } = this;
    const action = view.action(state);
    const busy = state.progress ?? state.activity;
    if (!action && !busy && !flow.canGoBack) return nothing;
    const back = (): void => {
      this.commit();
      flow.back();
    };
    return html`<div class="footer" @click=${{ handleEvent: dropSecondClick, capture: true }}>
      ${flow.canGoBack ? html`<button class="back" @click=${back}>${t('action.back')}</button>` : nothing}
      ${busy ? this.working(state, busy) : html`<p class="hint">${view.hint?.(state)}</p>`}
      ${action ? html`<button class=${view.isBlocked?.(state) ? 'main' : 'main primary'} @click=${() => this.press()}>${action}</button>` : nothing}
    </div>`;
  }

  private press(): void {
    const { step, progress } = this.flow.state;
    // Rows are not sent before the user has seen what their check found.
    if (progress?.phase === 'validating' && step === 'review') return;
    this.commit();
    this.flow.next().catch(async (error: ImportError) => {
      await this.host.updateComplete;
      this.view.refused?.(error);
    });
  }

  private working({ progress }: FlowState, busy: { done: number; total: number }): TemplateResult {
    const phase = progress?.phase ?? 'working';
    const label = t(phase === 'validating' && busy.done > 0 ? 'progress.rowsChecked' : `progress.${phase}`, {
      count: busy.done,
    });
    return html`<div class="working">
      ${phase === 'sending' ? nothing : html`<span>${label}</span>${progressBar(busy, label)}`}
      <button class="cancel" @click=${() => this.flow.cancel()}>${t('action.cancel')}</button>
    </div>`;
  }
}

/** The second click of a double-click would land on the next step's button. */
function dropSecondClick(event: MouseEvent): void {
  if (event.detail > 1) event.stopPropagation();
}
