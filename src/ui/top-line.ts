import { html, nothing, type TemplateResult } from 'lit';
import { hasSent } from '../flow/state/ledger.js';
import { canGoBack, shownStep, type FlowState, type Step } from '../flow/state/state.js';
import { t } from '../i18n/translate.js';
import { icon } from './widgets/icons.js';

/** Sending and its summary are one step to the user. */
const STEPS = ['upload', 'header', 'map', 'review', 'send'] as const;

/** What is being imported, from which file, and how far that has got. */
export function topLine(state: FlowState, backTo: (step: Step) => void, close: unknown): TemplateResult {
  return html`<div class="top">
    <b class="subject"><bdi>${titleOf(state)}</bdi></b>
    ${source(state)}${stepper(state, backTo)}${close}
  </div>`;
}

function titleOf({ step, schemas, map, chosenSchema }: FlowState): string {
  // Before the map step, the map may be that of an earlier choice.
  const chosen = step === 'upload' || step === 'header' ? chosenSchema : map?.schemaIndex;
  return schemas[schemas.length > 1 ? (chosen ?? -1) : 0]?.label ?? t('action.open');
}

function source({ file, preview, review, queue }: FlowState): unknown {
  // A queue's summary is not about its last file.
  if (!file || queue?.isFinished) return nothing;
  const { count, isExact } = review?.checked
    ? { count: review.counts.total, isExact: true }
    : preview.rowCount;
  const sheet = preview.sheets.length > 1 && preview.sheet;
  return html`<p class="source">
    ${icon('file')}<bdi title=${file.name}>${file.name}</bdi>
    ${sheet ? html`<i aria-hidden="true">&middot;</i><bdi title=${sheet}>${sheet}</bdi>` : nothing}
    <i aria-hidden="true">&middot;</i>
    <span>${t(isExact ? 'count.rows' : 'count.aboutRows', { count })}</span>
  </p>`;
}

function stepper(state: FlowState, backTo: (step: Step) => void): TemplateResult {
  const step = shownStep(state);
  const current = step === 'done' ? STEPS.length : STEPS.indexOf(step);
  const item = (each: (typeof STEPS)[number], at: number): TemplateResult => {
    const isPassed = at < current;
    const name = t(`step.${each}`);
    const back = t('step.backTo', { name });
    const content = html`<span class="badge" aria-hidden="true">${isPassed ? icon('check') : at + 1}</span>
      <span class="name">${name}</span>`;
    // Once rows have been sent, nothing before review can change.
    const isOpen = isPassed && canGoBack(state) && (each === 'review' || !hasSent(state.ledger));
    return html`<li class=${isPassed ? 'passed' : ''} aria-current=${at === current ? 'step' : nothing}>
      ${isOpen ? html`<button class="quiet" aria-label=${back} title=${back} @click=${() => backTo(each)}>${content}</button>` : html`<div>${content}</div>`}
    </li>`;
  };
  return html`<ol class="stepper" part="stepper" aria-label=${t('step.all')}>
    ${STEPS.map(item)}
  </ol>`;
}
