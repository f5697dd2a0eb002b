import type { CSSResult, TemplateResult } from 'lit';
import type { ImportError } from '../flow/api/import-error.js';
import type { Source } from '../flow/api/source.js';
import type { Flow } from '../flow/flow.js';
import type { FlowState, StateAt, Step } from '../flow/state/state.js';

export interface Action {
  label: string;
  act(): void;
}

/**
 * One step's part of the interface. Views are plain objects that draw into the element's one shadow root,
 * so that only one tag name is ever registered and every part is in the host's reach.
 */
export interface View<State extends FlowState = FlowState> {
  /** Called before each draw, to bring the view's own state in line. `render` itself changes nothing. */
  update?(state: State): void;

  /** With this, the step draws `failure`, the place for errors, itself. Otherwise that is above the footer. */
  readonly placesFailure?: boolean;

  render(state: State, failure?: TemplateResult): TemplateResult;

  /** The main button's text, or nothing where the step has none. */
  action(state: State): string | undefined;

  /** A second button, beside the main one. */
  alternative?(state: State): Action | undefined;

  /** A line beside the main button. */
  hint?(state: State): string | undefined;

  /** Whether the main button would be refused. It stays usable, to say why. */
  isBlocked?(state: State): boolean;

  /** A button for an error, where the step's own do not help. */
  errorAction?(error: ImportError): unknown;

  /** Called when the user has come to the step, after its heading has been given the focus. */
  entered?(): void;

  /** Whether the step has a question that a person must answer, though a program need not. It shows that question. */
  asksFirst?(): boolean;

  /** Called when the main button was refused, to show the user why. */
  refused?(error: ImportError): void;

  /** Called before the step is left, to take in what the user is still typing. */
  commit?(): void;

  /** Settles when the step has drawn all that it fetches for itself. */
  ready?(): Promise<void>;
}

/** What is fetched with `multiple`. */
export interface QueuePart extends View {
  styles: CSSResult;
  load(source: Source | readonly Source[]): Promise<void>;
  /** Whether it stands in for the step's view. */
  isShown(state: FlowState): boolean;
  /** What it adds above the other steps. */
  bar(state: FlowState): unknown;
  skipButton(): TemplateResult;
}

/** What is fetched once there is a file: the flow, and the steps after the first. */
export interface App {
  flow: Flow;
  queue?: QueuePart;
  load(source: Source | readonly Source[]): Promise<void>;
  views: { [S in Exclude<Step, 'upload'>]: View<StateAt<S>> };
  styles: CSSResult[];
}
