import { html, nothing, type TemplateResult } from 'lit';

export function progressBar({ done, total }: { done: number; total: number }, label: string): TemplateResult {
  return html`<progress aria-label=${label} max=${total || 1} value=${total ? done : nothing}></progress>`;
}
