import { css } from 'lit';

export const base = css`
  :host {
    display: block;
    height: 640px;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  .frame {
    --accent: var(--csv-importer-accent, light-dark(#2757d6, #8fb0ff));
    --on-accent: light-dark(#fff, #10141c);
    --surface: light-dark(#fff, #171a21);
    --text: light-dark(#1b2130, #e7eaf0);
    --muted: light-dark(#5b6474, #a2aab9);
    --error: light-dark(#b8261c, #ff9c92);
    --warning: light-dark(#855300, #f2c05c);
    --success: light-dark(#17703c, #74d69b);
    --line: color-mix(in srgb, var(--text) 13%, var(--surface));
    --edge: color-mix(in srgb, var(--text) 30%, var(--surface));
    --shade: color-mix(in srgb, var(--text) 3.5%, var(--surface));
    --tint: color-mix(in srgb, var(--accent) 8%, var(--surface));
    --radius: 6px;
    --pad: 20px;
  }
  * {
    box-sizing: border-box;
  }
  h2,
  h3,
  p,
  ul,
  ol,
  dl,
  dd {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  h2 {
    font-size: 1.25em;
    font-weight: 600;
  }
  h3,
  b {
    font-size: 1em;
    font-weight: 600;
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }
  [tabindex='-1']:focus {
    outline: none;
  }
  .icon {
    flex: none;
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .muted,
  small {
    color: var(--muted);
  }
  .error {
    --tone: var(--error);
  }
  .warning {
    --tone: var(--warning);
  }
  .success {
    --tone: var(--success);
  }
  .info {
    --tone: var(--muted);
  }
  span:is(.error, .warning, .success, .info),
  p.error {
    color: var(--tone);
  }
  button,
  input,
  select,
  textarea {
    color: inherit;
    font: inherit;
    accent-color: var(--accent);
  }
  button,
  input:not([type='radio'], [type='checkbox']),
  select,
  textarea {
    min-height: 32px;
    max-width: 100%;
    padding: 4px 10px;
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    background: var(--surface);
  }
  ::placeholder {
    color: var(--muted);
    opacity: 1;
  }
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    padding-inline: 12px;
    font-weight: 500;
    cursor: pointer;
  }
  button:hover {
    background: var(--shade);
  }
  button.primary {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
  button.primary:hover {
    background: color-mix(in srgb, var(--accent) 86%, var(--text));
  }
  button.quiet {
    padding-inline: 8px;
    border-color: transparent;
    background: none;
    color: var(--accent);
  }
  button.quiet:hover {
    background: var(--tint);
  }
  button.square {
    width: 32px;
    padding: 0;
    color: var(--muted);
  }
  button:is(:disabled, [aria-disabled='true']) {
    opacity: 0.5;
    cursor: default;
  }
  summary {
    padding-block: 4px;
    font-weight: 500;
    cursor: pointer;
  }
  summary .muted {
    margin-inline-start: 6px;
    font-weight: 400;
  }
`;
