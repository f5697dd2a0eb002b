import { html, type TemplateResult } from 'lit';
import { icon, type IconName } from './icons.js';

export interface MenuItem {
  label: string;
  act: () => unknown;
}

/** A button that opens a short list of actions. */
export function menu(name: IconName, title: string, items: MenuItem[]): TemplateResult {
  const close = (details: HTMLDetailsElement | null): void => {
    details?.removeAttribute('open');
    details?.querySelector('summary')?.focus();
  };
  const item = ({ label, act }: MenuItem): TemplateResult => {
    const chosen = ({ target }: Event): void => {
      close((target as Element).closest('details'));
      act();
    };
    return html`<button class="quiet" @click=${chosen}>${label}</button>`;
  };
  const left = ({ currentTarget, relatedTarget }: FocusEvent): void => {
    const details = currentTarget as HTMLDetailsElement;
    if (!details.contains(relatedTarget as Node) && !details.matches(':hover')) details.open = false;
  };
  const escape = (event: KeyboardEvent): void => {
    const details = event.currentTarget as HTMLDetailsElement;
    if (event.key !== 'Escape' || !details.open) return;
    event.preventDefault();
    close(details);
  };
  return html`<details class="menu" @focusout=${left} @keydown=${escape}>
    <summary title=${title}>${icon(name)}<span>${title}</span></summary>
    <div>${items.map(item)}</div>
  </details>`;
}
