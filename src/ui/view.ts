import type { LitElement, TemplateResult } from 'lit';
import type { Flow } from '../flow/flow.js';
import type { FlowState } from '../flow/state.js';

/**
 * One step's part of the interface. Views are plain objects that draw into the element's one shadow root,
 * so that only one tag name is ever registered and every part is in the host's reach.
 */
export abstract class StepView {
  constructor(
    protected readonly host: LitElement,
    protected readonly flow: Flow,
  ) {}

  abstract render(state: FlowState): TemplateResult;

  /** The main button's text, or nothing where the step has none. */
  abstract action(state: FlowState): string | undefined;

  /** A line beside the main button. */
  hint?(state: FlowState): string | undefined;

  /** Called before the main button acts, to take in what the user is still typing. */
  commit?(): void;

  /** Settles when the step has drawn all that it fetches for itself. */
  ready?(): Promise<void>;
}
