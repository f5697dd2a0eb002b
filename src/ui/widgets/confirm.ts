import { html, nothing, type LitElement } from 'lit';
import { t } from '../../i18n/translate.js';

interface Question {
  message: string;
  /** The text of the button that goes ahead. */
  action: string;
  proceed: () => void;
  /** Makes that button red. */
  isDestructive?: boolean;
}

/** Asks before work is dropped. */
export class Confirm {
  private question?: Question;

  constructor(private readonly element: LitElement) {}

  ask(question: Question): void {
    this.question = question;
    this.element.requestUpdate();
    void this.element.updateComplete.then(() => this.dialog?.showModal());
  }

  render(): unknown {
    const { question } = this;
    if (!question) return nothing;
    const answer = (agreed: boolean): void => {
      this.dialog?.close();
      this.question = undefined;
      this.element.requestUpdate();
      if (agreed) question.proceed();
    };
    return html`<dialog
      class="confirm"
      role="alertdialog"
      aria-labelledby="confirm-message"
      @cancel=${() => answer(false)}
    >
      <p id="confirm-message">${question.message}</p>
      <div>
        <button autofocus @click=${() => answer(false)}>${t('confirm.stay')}</button>
        <button class=${question.isDestructive ? 'danger primary' : 'primary'} @click=${() => answer(true)}>
          ${question.action}
        </button>
      </div>
    </dialog>`;
  }

  private get dialog(): HTMLDialogElement | null {
    return this.element.renderRoot.querySelector('dialog.confirm');
  }
}
