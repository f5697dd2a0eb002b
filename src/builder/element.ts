import { html, LitElement, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Schema } from '../engine/schema/types.js';
import { isRightToLeft } from '../i18n/languages.js';
import { base } from '../ui/styles/base.styles.js';
import { theme } from '../ui/styles/theme.styles.js';
import { callout } from '../ui/widgets/callout.js';
import { widgets } from '../ui/widgets/widgets.styles.js';
import { builder } from './builder.styles.js';
import { draftOf, EMPTY, schemaOf, type Draft } from './draft.js';
import { errorsOf } from './errors.js';
import { Language } from './language.js';
import { jsonOf, needsCode } from './snippet.js';
import { inLanguage, saidOf, text } from './texts.js';
import { FieldList } from './views/field-list.js';
import { Output } from './views/output.js';
import { Start } from './views/start.js';
import { wholeView } from './views/whole.js';
import type { Effects, Note, Workspace } from './workspace.js';

export interface SchemaChange {
  schema: Schema;
  /** Whether the importer would accept it. */
  valid: boolean;
}

/**
 * A form that makes a schema for `<csv-importer>`, and the HTML to embed it.
 *
 * @tagname csv-schema-builder
 * @fires {CustomEvent<SchemaChange>} schema-change - The user has changed the schema.
 */
export class CsvSchemaBuilder extends LitElement {
  static override styles = [theme, base, widgets, builder];

  static override properties: PropertyDeclarations = {
    schema: { noAccessor: true },
    scriptSrc: { attribute: 'script-src' },
  };

  /** The address of `csv-importer.js` that the snippet starts with. */
  scriptSrc = '';

  private current = schemaOf(EMPTY);
  private note?: Note;
  private focusNext?: string;
  /** Counts the schemas that the host has set, each of which gets fresh controls. */
  private generation = 0;
  private readonly space = {
    draft: EMPTY,
    errors: errorsOf(EMPTY),
    change: (draft: Draft, effects?: Effects) => this.change(draft, effects),
    show: (effects?: Effects) => this.show(effects),
  } satisfies Workspace;
  readonly #language = new Language(this, () => this.requestUpdate());
  private readonly start = new Start(this.space);
  private readonly fields = new FieldList(this.space);
  private readonly output = new Output(this.space);

  /** The schema as it stands, errors included. It takes a schema or a JSON Schema, or either as JSON text. */
  get schema(): Schema {
    return this.current;
  }

  set schema(input: object | string | null | undefined) {
    if (input === this.current) return;
    try {
      const draft = draftOf(input);
      // A framework hands back a copy of what it has just heard, which must not disturb the typing.
      if (this.isCurrent(schemaOf(draft))) return;
      this.start.forget();
      this.generation++;
      this.hold(draft);
      this.show();
    } catch (error) {
      this.show({ note: { level: 'error', text: saidOf(error) } });
    }
  }

  /** Whether the importer would accept `schema`. */
  get valid(): boolean {
    return this.space.errors.valid;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.start.cancel();
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const { speech, isAwaited } = this.#language;
    const { language } = speech.wording;
    return html`<div
      class="root ${isAwaited ? 'waiting' : ''}"
      lang=${language}
      dir=${this.getAttribute('dir') ?? (isRightToLeft(language) ? 'rtl' : 'ltr')}
    >
      ${this.start.render()}
      <div class="notes" role="status">${this.noteView()}</div>
      ${this.fields.render()} ${keyed(this.generation, wholeView(this.space))}
      ${this.output.render(this.scriptSrc ?? '')}
    </div>`;
  }

  protected override update(changed: Map<PropertyKey, unknown>): void {
    const root = this.renderRoot as ShadowRoot;
    const focused = root.activeElement as HTMLElement | null;
    inLanguage(this.#language.speech, () => super.update(changed));
    // A field that is moved leaves the page for a moment, which drops the focus.
    const target = this.focusNext ? root.getElementById(this.focusNext) : focused;
    this.focusNext = undefined;
    if (target !== root.activeElement) target?.focus();
  }

  private noteView(): unknown {
    if (!this.note) return nothing;
    const { level, text: said, before, unseen } = this.note;
    if (unseen) return html`<span class="unseen">${said()}</span>`;
    const undo =
      before &&
      html`<button
        id="undo"
        type="button"
        class="quiet"
        @click=${() => this.change(before, { focus: 'add-field' })}
      >
        ${text('list.undo')}
      </button>`;
    return callout(level, said(), undo);
  }

  private isCurrent(schema: Schema): boolean {
    const held = schemaOf(this.space.draft);
    return !needsCode(schema) && !needsCode(held) && jsonOf(schema) === jsonOf(held);
  }

  private hold(draft: Draft): void {
    this.space.errors = errorsOf(draft);
    this.space.draft = draft;
    this.current = schemaOf(draft);
    this.note = undefined;
  }

  private change(draft: Draft, effects?: Effects): void {
    this.hold(draft);
    this.show(effects);
    const detail: SchemaChange = { schema: this.current, valid: this.valid };
    this.dispatchEvent(new CustomEvent('schema-change', { detail, bubbles: true, composed: true }));
  }

  private show({ focus, note }: Effects = {}): void {
    this.focusNext = focus ?? this.focusNext;
    this.note = note ?? this.note;
    this.requestUpdate();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'csv-schema-builder': CsvSchemaBuilder;
  }
  interface GlobalEventHandlersEventMap {
    'schema-change': CustomEvent<SchemaChange>;
  }
}
