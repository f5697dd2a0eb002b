import { html, nothing, type LitElement } from 'lit';
import { typeOf } from '../../engine/schema/field-types.js';
import type { PlainField } from '../../engine/schema/types.js';
import type { Flow } from '../../flow/flow.js';
import { t } from '../../i18n/translate.js';

interface Question {
  field: string;
  text: string;
  meanings: string[];
  answer: (way?: number) => void;
}

/** Turns what the user types or pastes into exact texts, and asks where it could mean two things. */
export class Typing {
  /** How many questions the user has cancelled, and so how many edits were dropped. */
  cancelled = 0;
  private question?: Question;

  constructor(
    private readonly element: LitElement,
    private readonly flow: Flow,
  ) {}

  /** Gives nothing if the user does not answer. Without `asks`, it takes the likeliest way. */
  async exact(field: PlainField, texts: string[], asks = true): Promise<string[] | undefined> {
    if (typeOf(field).kind === 'text') return texts;
    const { ways, question } = await this.flow.review.readTyped(field.key, texts);
    if (!question || !asks) return ways[0];
    const way = await new Promise<number | undefined>((answer) => {
      this.question = { ...question, field: field.label, answer };
      this.element.requestUpdate();
      void this.element.updateComplete.then(() => (this.dialog ? this.dialog.showModal() : this.close()));
    });
    if (way === undefined) this.cancelled++;
    // An import that was waiting for this edit must not go without it.
    if (way === undefined && this.flow.state.progress?.phase === 'sending') this.flow.cancel();
    return way === undefined ? undefined : ways[way];
  }

  close(way?: number): void {
    const { question } = this;
    if (!question) return;
    this.question = undefined;
    this.dialog?.close();
    // The focus comes back without a caret, and so would take no typing.
    const focused = this.element.shadowRoot?.activeElement as HTMLElement | null;
    focused?.blur();
    focused?.focus({ preventScroll: true });
    this.element.requestUpdate();
    question.answer(way);
  }

  render(): unknown {
    const { question } = this;
    if (!question) return nothing;
    const { field, text, meanings } = question;
    return html`<dialog
      class="confirm meaning"
      role="alertdialog"
      aria-labelledby="meaning"
      @cancel=${() => this.close()}
    >
      <p id="meaning">${t('grid.whichMeaning', { field, text })}</p>
      <div>
        ${meanings.map((meaning, way) => html`<button dir="auto" @click=${() => this.close(way)}>${meaning}</button>`)}
        <button class="quiet" @click=${() => this.close()}>${t('action.cancel')}</button>
      </div>
    </dialog>`;
  }

  private get dialog(): HTMLDialogElement | null {
    return this.element.renderRoot.querySelector('dialog.meaning');
  }
}
