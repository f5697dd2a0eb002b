import type { LitElement, ReactiveController } from 'lit';
import { outcomeOf, shownStep } from '../flow/state/state.js';
import type { Store } from '../flow/state/store.js';
import { t } from '../i18n/translate.js';

/** Makes the element a control of its form, whose value is the cleaned rows as a CSV file. */
export class FormControl implements ReactiveController {
  /** Absent on a server. */
  private readonly internals?: ElementInternals;

  constructor(
    private readonly element: LitElement & { required: boolean },
    private readonly store: Store,
  ) {
    this.internals = element.attachInternals?.();
    element.addController(this);
    // Updated at once, not at the next draw: a listener to `import-done` may submit the form.
    store.subscribe((state, previous) => state.step === previous.step || this.hostUpdated());
  }

  get isActive(): boolean {
    return Boolean(this.internals?.form && this.element.getAttribute('name'));
  }

  hostUpdated(): void {
    const { internals, element } = this;
    const step = shownStep(this.store.state);
    const { formFile } = outcomeOf(this.store.state);
    if (!internals?.setFormValue) return;
    internals.setFormValue(formFile ?? null);
    if (!this.isActive) return internals.setValidity({});
    const buttons = [
      ...element.querySelectorAll<HTMLElement>('[slot="trigger"]'),
      ...(element.renderRoot?.querySelectorAll<HTMLElement>('button.primary, .main') ?? []),
    ];
    const anchor = buttons.findLast((button) => button.offsetWidth > 0);
    // Submitting halfway through would drop the file without a word.
    if (step !== 'upload' && step !== 'done')
      internals.setValidity(
        { customError: true },
        this.store.speak(() => t('form.unfinished')),
        anchor,
      );
    else if (element.required && !formFile)
      internals.setValidity(
        { valueMissing: true },
        this.store.speak(() => t('form.required')),
        anchor,
      );
    else internals.setValidity({});
  }
}
