import type { LitElement, ReactiveController } from 'lit';
import type { Flow } from '../flow/flow.js';
import { t } from '../i18n/translate.js';

/** Makes the element a control of its form, whose value is the cleaned rows as a CSV file. */
export class FormControl implements ReactiveController {
  /** Absent on a server. */
  private readonly internals?: ElementInternals;

  constructor(
    private readonly host: LitElement & { required: boolean },
    private readonly flow: Flow,
  ) {
    this.internals = host.attachInternals?.();
    host.addController(this);
    // Not left for the next draw: a listener to `import-done` may submit the form.
    flow.subscribe((state, previous) => state.step === previous.step || this.hostUpdated());
  }

  get isActive(): boolean {
    return Boolean(this.internals?.form && this.host.getAttribute('name'));
  }

  hostUpdated(): void {
    const { internals, host } = this;
    const { formFile, step } = this.flow.state;
    if (!internals?.setFormValue) return;
    internals.setFormValue(formFile ?? null);
    const anchor = host.renderRoot?.querySelector<HTMLElement>('.main, .dropzone button') ?? undefined;
    // Submitting halfway through would drop the file without a word.
    if (this.isActive && step !== 'upload' && step !== 'done')
      internals.setValidity({ customError: true }, t('form.unfinished'), anchor);
    else if (this.isActive && host.required && !formFile)
      internals.setValidity({ valueMissing: true }, t('form.required'), anchor);
    else internals.setValidity({});
  }
}
