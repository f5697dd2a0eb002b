import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { formFilesOf, hasQueued, hasWork, outcomeOf } from '../flow/state/state.js';
import { t } from '../i18n/translate.js';
import { emit } from './events/events.js';
import type { Shell } from './shell.js';
import { iconButton } from './widgets/controls.js';

/** Shows the importer as a modal or a drawer, on the native dialog, which also gives the focus back. */
export class Overlay implements ReactiveController {
  /** Whether the press that a click ends began outside too, unlike the end of a drag. */
  private pressedOutside = false;
  private pageLock?: Animation;

  constructor(private readonly shell: Shell) {
    shell.element.addController(this);
  }

  get isUsed(): boolean {
    return ['modal', 'drawer'].includes(this.shell.element.presentation);
  }

  private get dialog(): HTMLDialogElement | null {
    return this.shell.element.renderRoot.querySelector('dialog.overlay');
  }

  hostConnected(): void {
    // Moving a dialog leaves it open, and no longer modal.
    if (this.shell.element.hasUpdated) this.dialog?.removeAttribute('open');
    this.shell.element.requestUpdate();
  }

  hostDisconnected(): void {
    this.lockPage(false);
  }

  hostUpdated(): void {
    const { dialog } = this;
    const { element } = this.shell;
    this.lockPage(Boolean(dialog) && element.open && element.isConnected);
    if (!dialog || dialog.open === element.open || !element.isConnected) return;
    if (element.open) {
      dialog.showModal();
      dialog.querySelector('h2')?.focus({ preventScroll: true });
    } else {
      dialog.close();
    }
    emit(element, 'import-toggle', { open: element.open });
  }

  /** `drawn` is the importer itself. */
  render(drawn: TemplateResult): TemplateResult {
    const { element } = this.shell;
    if (!this.isUsed) return drawn;
    const { state } = this.shell;
    const isReady = formFilesOf(state).length > 0 && !hasQueued(state);
    const { imported = 0 } = state.queue?.totals ?? outcomeOf(state).result?.summary ?? {};
    const cancelled = (event: Event): void => {
      // A file chooser that is dismissed fires this too.
      if (event.target !== event.currentTarget) return;
      event.preventDefault();
      if (event.cancelable) this.dismiss();
    };
    const closed = (): void => {
      // The browser closes it regardless at a second Escape. The work is kept.
      if (!element.open || this.dialog?.open) return;
      element.open = false;
      emit(element, 'import-toggle', { open: false });
    };
    return html`<slot name="trigger" @click=${(event: Event) => this.triggered(event)}>
        <button class="primary" part="button primary-button trigger" aria-haspopup="dialog">
          ${isReady ? t('done.ready', { count: imported }) : t('action.open')}
        </button>
      </slot>
      <dialog
        class="overlay ${element.presentation}"
        part="dialog"
        aria-label=${t('action.open')}
        @cancel=${cancelled}
        @close=${closed}
        @pointerdown=${(event: Event) => (this.pressedOutside = event.target === event.currentTarget)}
        @click=${(event: Event) => event.target === event.currentTarget && this.pressedOutside && element.closeOnOutsideClick && this.dismiss()}
      >
        ${drawn}
      </dialog>`;
  }

  /** Keeps the page from scrolling. An animation does so without touching the styles that the host has set. */
  private lockPage(locked: boolean): void {
    if (locked) {
      if (this.pageLock) return;
      const page = this.shell.element.ownerDocument.documentElement;
      // The border takes the scrollbar's place, so that nothing moves.
      const still = {
        overflow: 'hidden',
        borderRight: `${innerWidth - page.clientWidth}px solid transparent`,
      };
      this.pageLock = page.animate([still, still], { fill: 'forwards' });
      this.pageLock.persist();
    } else {
      this.pageLock?.cancel();
      this.pageLock = undefined;
    }
  }

  /** The host's trigger may be a link, or a button that would submit its form. */
  private triggered(event: Event): void {
    event.preventDefault();
    this.shell.element.open = true;
  }

  closeButton(): unknown {
    return this.isUsed ? iconButton('close', t('action.close'), () => this.dismiss()) : nothing;
  }

  /** The user closes it, which ends the import; but rows that a form has yet to submit stay. */
  dismiss(): void {
    const { shell } = this;
    const { file, step } = shell.state;
    const isReady = formFilesOf(shell.state).length > 0 && !hasQueued(shell.state);
    const close = (): void => {
      shell.element.open = false;
      if (!isReady) shell.reset();
    };
    shell.beforeDroppingAll(
      shell.store.speak(() => t('confirm.close')),
      close,
      (file !== undefined && step !== 'done') || hasWork(shell.state),
    );
  }
}
