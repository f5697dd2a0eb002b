import { html, nothing, type TemplateResult } from 'lit';
import { isRecord } from '../../engine/shape.js';
import { callout } from '../../ui/widgets/callout.js';
import { answer, checkbox } from '../../ui/widgets/controls.js';
import { isAddress } from '../checks.js';
import { schemaOf } from '../draft.js';
import { jsonOf, needsCode, snippetOf, type Embedding } from '../snippet.js';
import { text, type TextKey } from '../texts.js';
import type { Workspace } from '../workspace.js';
import { typed } from './inputs.js';

const KINDS = ['endpoint', 'form', 'download', 'json'] as const;

const isFaulty = (address: string): boolean => address.trim() !== '' && !isAddress(address.trim());

/** The result, as a snippet or as JSON. */
export class Output {
  private choices: {
    kind: (typeof KINDS)[number];
    address: string;
    existing: string;
    script?: string;
    asDiv?: boolean;
  } = {
    kind: 'endpoint',
    address: '',
    existing: '',
  };
  private copied?: { content: string; outcome: TextKey };

  constructor(private readonly space: Workspace) {}

  render(defaultScript: string): TemplateResult {
    const { kind, address, asDiv, script = defaultScript } = this.choices;
    const schema = schemaOf(this.space.draft);
    const obstacle = this.obstacle(script);
    const write = (): string =>
      kind === 'json'
        ? jsonOf(schema, 2)
        : snippetOf(schema, { delivery: kind, script, address, asDiv, existing: this.existing });
    const content = obstacle ? '' : write();
    const status = obstacle ?? (this.copied?.content === content ? this.copied.outcome : undefined);
    return html`<section>
      <h2 id="output-title">${text('output.title')}</h2>
      <div class="bar" role="radiogroup" aria-labelledby="output-title">
        ${KINDS.map((each) => answer('kind', each === kind, () => this.choose({ kind: each }), text(`output.${each}`)))}
      </div>
      ${kind === 'json' ? nothing : this.embedding(kind, script)}
      ${schema.fields.some(({ references }) => isRecord(references)) ? callout('warning', text('output.needsOther')) : nothing}
      ${needsCode(schema) ? callout('warning', text('output.needsCode')) : nothing}
      <div class="control" ?hidden=${!content}>
        <label for="output">${text(kind === 'json' ? 'output.schema' : 'output.snippet')}</label>
        <textarea
          id="output"
          dir="ltr"
          class="code"
          rows="8"
          wrap="off"
          readonly
          .value=${content}
        ></textarea>
      </div>
      <div class="bar">
        <button
          type="button"
          class="primary"
          aria-disabled=${!content}
          aria-describedby="output-status"
          @click=${(event: Event) => content && this.copy(content, event.currentTarget as HTMLElement)}
        >
          ${text(kind === 'json' ? 'output.copyJson' : 'output.copySnippet')}
        </button>
        <span id="output-status" class="muted" role="status">${status ? text(status) : nothing}</span>
      </div>
    </section>`;
  }

  private get hasReceiver(): boolean {
    return ['endpoint', 'form'].includes(this.choices.kind);
  }

  /** Nothing where there are no existing records to find. */
  private get existing(): string | undefined {
    return this.hasReceiver && this.space.draft.rest.key ? this.choices.existing : undefined;
  }

  private address(id: 'address' | 'existing', label: TextKey, hint: string): TemplateResult {
    const value = this.choices[id];
    const error = isFaulty(value) ? text('error.address', { example: '/api/contacts' }) : undefined;
    return typed({ id, label: text(label), hint, error }, value, (next) => this.choose({ [id]: next }));
  }

  private embedding(kind: Embedding['delivery'], script: string): TemplateResult {
    const hint = kind === 'form' ? text('output.formHint') : text('hint.like', { example: '/api/contacts' });
    return html`<p class="muted">${text(this.hasReceiver ? 'output.receiver' : 'output.noReceiver')}</p>
      <div class="grid wide">
        ${kind === 'download' ? nothing : this.address('address', `output.${kind}Address`, hint)}
        ${this.existing === undefined ? nothing : this.address('existing', 'output.existing', text('output.existingHint'))}
        ${typed({ id: 'script', label: text('output.script'), hint: text('output.scriptHint') }, script, (next) => this.choose({ script: next }))}
      </div>
      ${checkbox(text('output.div'), Boolean(this.choices.asDiv), (asDiv) => this.choose({ asDiv }))}`;
  }

  private obstacle(script: string): TextKey | undefined {
    const { kind, address } = this.choices;
    if (this.space.draft.entries.length === 0) return 'output.noFields';
    if (!this.space.errors.valid) return 'output.invalid';
    if (kind === 'endpoint' && !address.trim()) return 'output.noAddress';
    if ([this.hasReceiver ? address : '', this.existing ?? ''].some(isFaulty)) return 'output.invalid';
    return kind !== 'json' && !script.trim() ? 'output.noScript' : undefined;
  }

  private choose(changes: Partial<Output['choices']>): void {
    this.choices = { ...this.choices, ...changes };
    this.space.show();
  }

  private async copy(content: string, button: HTMLElement): Promise<void> {
    try {
      await navigator.clipboard.writeText(content);
      this.copied = { content, outcome: 'output.copied' };
      this.space.show();
    } catch {
      // A page on plain HTTP has no clipboard, and a frame may be denied it.
      button.closest('section')?.querySelector('textarea')?.select();
      this.copied = { content, outcome: 'output.selected' };
      this.space.show({ focus: 'output' });
    }
  }
}
