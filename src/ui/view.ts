import type { TemplateResult } from 'lit';
import type { ImportError } from '../flow/api/import-error.js';
import type { Flow } from '../flow/flow.js';
import type { FlowState } from '../flow/state/state.js';
import type { ImporterElement, Shell } from './shell.js';

/**
 * One step's part of the interface. Views are plain objects that draw into the element's one shadow root,
 * so that only one tag name is ever registered and every part is in the host's reach.
 */
export abstract class View {
  protected readonly element: ImporterElement;

  constructor(protected readonly shell: Shell) {
    this.element = shell.element;
  }

  abstract render(state: FlowState): TemplateResult;

  /** The main button's text, or nothing where the step has none. */
  abstract action(state: FlowState): string | undefined;

  /** A line beside the main button. */
  hint?(state: FlowState): string | undefined;

  /** Whether the main button would be refused. It stays usable, to say why. */
  isBlocked?(state: FlowState): boolean;

  /** A button for an error, where the step's own do not serve. */
  wayOn?(error: ImportError): unknown;

  /** Called when the user has come to the step, after its heading has been given the focus. */
  entered?(): void;

  /** Shows the user what holds the step. */
  refused?(error: ImportError): void;

  /** Called before the step is left, to take in what the user is still typing. */
  commit?(): void;

  /** Settles when the step has drawn all that it fetches for itself. */
  ready?(): Promise<void>;
}

/** A step that has a file to work on. */
export abstract class StepView extends View {
  constructor(
    shell: Shell,
    protected readonly flow: Flow,
  ) {
    super(shell);
  }
}
