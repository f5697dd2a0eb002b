import { html, type TemplateResult } from 'lit';
import type { Level } from '../../engine/issue.js';
import { icon } from './icons.js';

/** A message in a tinted box, with what can be done about it. */
export function callout(level: Level, message: unknown, actions?: unknown): TemplateResult {
  return html`<div class="callout ${level}" part="message">
    ${icon(level)}
    <div class="message">${message}</div>
    ${actions}
  </div>`;
}
