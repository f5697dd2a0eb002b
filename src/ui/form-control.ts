import type { LitElement, ReactiveController } from 'lit';
import { formFilesOf, hasQueued, shownStep } from '../flow/state/state.js';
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
    store.subscribe(
      (state, previous) =>
        (state.step === previous.step && state.queue === previous.queue) || this.hostUpdated(),
    );
  }

  get isActive(): boolean {
    return Boolean(this.internals?.form && this.element.getAttribute('name'));
  }

  hostUpdated(): void {
    const { internals, element } = this;
    const { state } = this.store;
    const step = shownStep(state);
    const files = formFilesOf(state);
    if (!internals?.setFormValue) return;
    const several = new FormData();
    for (const file of files) several.append(element.getAttribute('name') ?? '', file);
    internals.setFormValue(files.length > 1 ? several : (files[0] ?? null));
    if (!this.isActive) return internals.setValidity({});
    const buttons = [
      ...element.querySelectorAll<HTMLElement>('[slot="trigger"]'),
      ...(element.renderRoot?.querySelectorAll<HTMLElement>('button.primary, .main') ?? []),
    ];
    const anchor = buttons.findLast((button) => button.offsetWidth > 0);
    // Submitting halfway through would drop the file without a word.
    if ((step !== 'upload' && step !== 'done') || hasQueued(state))
      internals.setValidity(
        { customError: true },
        this.store.speak(() => t('form.unfinished')),
        anchor,
      );
    else if (element.required && files.length === 0)
      internals.setValidity(
        { valueMissing: true },
        this.store.speak(() => t('form.required')),
        anchor,
      );
    else internals.setValidity({});
  }
}
