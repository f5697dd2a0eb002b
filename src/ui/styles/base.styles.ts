import { css } from 'lit';

export const base = css`
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  .waiting.root {
    visibility: hidden;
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
    outline: 2px solid var(--link);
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
  /* What users wrote has a direction of its own: on a right-to-left page, +44 20 must not become 20 44+. */
  td,
  del,
  ins,
  input,
  textarea,
  .text,
  .detail,
  .sample,
  .preview span,
  .unused span {
    unicode-bidi: plaintext;
  }
  [dir='rtl'] .tools .square .icon {
    scale: -1 1;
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
  input:not([type='radio'], [type='checkbox']),
  select,
  textarea {
    border-color: var(--field-edge);
  }
  /* The picker's arrow, in gradients: a page's policy may forbid pictures. */
  select {
    --stroke:
      transparent calc(50% - 1px), var(--muted) calc(50% - 0.5px) calc(50% + 0.5px),
      transparent calc(50% + 1px);
    padding-inline-end: 28px;
    background:
      linear-gradient(45deg, var(--stroke)) right 14.5px center / 5px 5px no-repeat,
      linear-gradient(-45deg, var(--stroke)) right 10.5px center / 5px 5px no-repeat var(--surface);
    text-overflow: ellipsis;
    appearance: none;
  }
  [dir='rtl'] select {
    background-position: 10.5px, 14.5px;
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
    background: color-mix(in srgb, var(--accent) 88%, oklch(from var(--on-accent) calc(1 - l) 0 0));
  }
  button.quiet {
    padding-inline: 8px;
    border-color: transparent;
    background: none;
    color: var(--link);
  }
  button.quiet:hover {
    background: var(--tint);
  }
  button.danger {
    --accent: var(--error);
    --on-accent: var(--surface);
    --tint: color-mix(in srgb, var(--error) 8%, var(--surface));
  }
  button.danger:not(.primary) {
    color: var(--error);
  }
  button.danger:not(.primary, .quiet) {
    border-color: currentColor;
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
  @media (pointer: coarse) {
    button,
    .menu summary {
      min-height: 40px;
    }
    /* Smaller text makes a phone zoom in at the focus. */
    input,
    select,
    textarea {
      font-size: max(1em, 16px);
    }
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
