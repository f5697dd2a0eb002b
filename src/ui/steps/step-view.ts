import type { Flow } from '../../flow/flow.js';
import type { ImporterElement, Shell } from '../shell.js';

/** What the views of the steps after the first have to work with. */
export abstract class StepView {
  protected readonly element: ImporterElement;

  constructor(
    protected readonly shell: Shell,
    protected readonly flow: Flow,
  ) {
    this.element = shell.element;
  }
}
