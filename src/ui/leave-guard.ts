import type { LitElement, ReactiveController } from 'lit';
import { hasQueued, hasWork } from '../flow/state/state.js';
import type { Store } from '../flow/state/store.js';

/** Has the browser ask before the page is left with rows unsent. */
export class LeaveGuard implements ReactiveController {
  constructor(
    private readonly element: LitElement,
    private readonly store: Store,
  ) {
    element.addController(this);
  }

  /** Listening only while it matters, since a listener keeps a page out of the back-forward cache. */
  hostUpdated(): void {
    const { state } = this.store;
    const unsent =
      this.element.isConnected && (hasWork(state) || hasQueued(state) || state.step === 'review');
    window[unsent ? 'addEventListener' : 'removeEventListener']('beforeunload', this.warn);
  }

  hostConnected(): void {
    this.hostUpdated();
  }

  hostDisconnected(): void {
    this.hostUpdated();
  }

  private readonly warn = (event: Event): void => event.preventDefault();
}
