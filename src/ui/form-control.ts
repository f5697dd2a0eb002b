import type { LitElement, ReactiveController } from 'lit';
import { formFilesOf, hasQueued, shownStep } from '../flow/state/state.js';
import type { Store } from '../flow/state/store.js';
import { t } from '../i18n/translate.js';

const NO_ENCTYPE =
  'csv-importer: its rows are submitted as a file, so the form needs method="post" and enctype="multipart/form-data". Without them only the name of the file is sent.';

/** Makes the element a control of its form, whose value is the cleaned rows as a CSV file. */
export class FormControl implements ReactiveController {
  /** Absent on a server. */
  private readonly internals?: ElementInternals;
  private hasWarned = false;

  constructor(
    private readonly element: LitElement & { required: boolean },
    private readonly store: Store,
  ) {
    this.internals = element.attachInternals?.();
    element.addController(this);
    // A label clicks the element itself, which has nothing to press.
    element.addEventListener('click', (event) => event.composedPath()[0] === element && this.button?.focus());
    // Updated at once, not at the next draw: a listener to `import-done` may submit the form.
    store.subscribe(
      (state, previous) =>
        (state.step === previous.step && state.queue === previous.queue) || this.hostUpdated(),
    );
  }

  get isActive(): boolean {
    return Boolean(this.internals?.form && this.element.getAttribute('name'));
  }

  /** The browser's view of the control, brought up to date first, as a native one always is. */
  get current(): ElementInternals {
    this.hostUpdated();
    return this.internals!;
  }

  private get button(): HTMLElement | undefined {
    const { element } = this;
    return [
      ...element.querySelectorAll<HTMLElement>('[slot="trigger"]'),
      ...(element.renderRoot?.querySelectorAll<HTMLElement>('button.primary, .main') ?? []),
    ].findLast((button) => button.offsetWidth > 0);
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
    this.checkEncoding(internals.form!);
    const anchor = this.button;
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

  /** By attributes, since a control named "method" hides the form's property. A form with neither is a script's to send. */
  private checkEncoding(form: HTMLFormElement): void {
    const [action, method, enctype] = ['action', 'method', 'enctype'].map((name) =>
      form.getAttribute(name)?.toLowerCase(),
    );
    const sendsFiles = method === 'post' && enctype === 'multipart/form-data';
    if (this.hasWarned || sendsFiles || method === 'dialog' || (action ?? method) === undefined) return;
    this.hasWarned = true;
    console.warn(NO_ENCTYPE);
  }
}
