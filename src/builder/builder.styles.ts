import { css } from 'lit';

export const builder = css`
  :host {
    height: auto;
    container-type: inline-size;
  }
  .root {
    box-sizing: border-box;
    height: auto;
    border: 1px solid var(--line);
    border-radius: calc(var(--radius) * 1.67);
    background: var(--surface);
  }
  section {
    display: flex;
    flex-direction: column;
    gap: 10px;
    padding: 16px var(--pad);
  }
  section ~ section {
    border-top: 1px solid var(--line);
  }
  h2 {
    font-size: 1.07em;
  }
  small {
    font-size: 0.87em;
  }
  code,
  .code {
    font-family: ui-monospace, monospace;
    font-size: 0.87em;
  }
  .notes .callout {
    margin: 0 var(--pad) 16px;
  }
  /* Undo takes the focus, which must not scroll a long list back to its top. */
  .notes:has(#undo) {
    position: sticky;
    z-index: 1;
    top: 8px;
  }
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    overflow-wrap: anywhere;
  }
  .add {
    align-self: start;
    margin-inline-start: -8px;
  }
  .fields {
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .fields > li + li {
    border-top: 1px solid var(--line);
  }
  .line {
    display: flex;
    align-items: center;
    padding-inline-end: 4px;
  }
  .line:has(.opener:hover) {
    background: var(--shade);
  }
  .tools {
    display: flex;
    flex: none;
  }
  button.opener {
    display: grid;
    flex: 1;
    grid-template-columns: 8px repeat(3, minmax(0, 1fr));
    gap: 0 10px;
    min-width: 0;
    min-height: 38px;
    border: 0;
    background: none;
    font-weight: 400;
    text-align: start;
  }
  button.opener:hover {
    background: none;
  }
  .opener::before {
    content: '';
    width: 5px;
    height: 5px;
    border: solid var(--muted);
    border-width: 0 1.5px 1.5px 0;
    rotate: -45deg;
  }
  .opener[aria-expanded='true']::before {
    rotate: 45deg;
  }
  .opener > * {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .opener .error,
  .fault {
    display: flex;
    gap: 4px;
    color: var(--error);
    overflow-wrap: anywhere;
  }
  .opener .icon {
    align-self: center;
  }
  .editor {
    display: flex;
    flex-direction: column;
    gap: 12px;
    padding: 12px 14px 8px;
    border-top: 1px solid var(--line);
    background: var(--shade);
  }
  .grid {
    display: grid;
    flex: 1;
    grid-template-columns: repeat(auto-fill, minmax(min(170px, 100%), 1fr));
    align-items: start;
    gap: 8px 12px;
    min-width: 0;
  }
  .grid.wide {
    grid-template-columns: repeat(auto-fit, minmax(min(240px, 100%), 1fr));
  }
  .option > .grid {
    grid-template-columns: repeat(auto-fit, minmax(min(120px, 100%), 1fr));
  }
  .control {
    align-items: stretch;
    min-width: 0;
  }
  .control > label {
    color: var(--muted);
    font-size: 0.93em;
    line-height: 20px;
  }
  .control > :is(input, select, textarea) {
    width: 100%;
  }
  .control small:not(.fault) {
    display: block;
  }
  .control > [aria-invalid='true']:is(input, select, textarea):not([type='radio']) {
    border-color: var(--error);
  }
  textarea {
    resize: vertical;
  }
  .ticks {
    display: flex;
    flex-wrap: wrap;
    gap: 0 12px;
    padding-top: 22px;
  }
  fieldset {
    display: flex;
    flex-direction: column;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0 0 4px;
    font-weight: 600;
  }
  .item {
    display: flex;
    align-items: start;
    gap: 4px;
    margin-bottom: 4px;
  }
  .step + .step {
    padding-top: 6px;
    border-top: 1px solid var(--line);
  }
  .item > fieldset {
    flex: 1;
  }
  .item > .tools {
    padding-top: 22px;
  }
  .grid > .controls,
  .pairs {
    grid-column: 1 / -1;
  }
  .controls {
    row-gap: 0;
    overflow-wrap: anywhere;
  }
  [dir='rtl'] .opener[aria-expanded='false']::before {
    rotate: 135deg;
  }
  [dir='rtl'] .opener code {
    text-align: right;
  }
  button.add {
    max-width: 100%;
    text-align: start;
  }
  .bar > .add {
    margin-inline-end: 8px;
  }
  .tick input {
    flex: none;
  }
  details > .grid {
    padding-top: 4px;
  }
  .rule {
    margin: 0;
    padding: 10px;
    padding-inline-end: 4px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--shade);
  }
  .rule > div {
    flex: 1;
    min-width: 0;
  }
  .sentence {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 4px 6px;
    margin-bottom: 4px;
  }
  .sentence > button {
    align-self: start;
  }
  .sentence > .control {
    max-width: min(240px, 100%);
  }
  .sentence input {
    max-width: 130px;
  }
  .sentence select {
    field-sizing: content;
  }
  /* The sentence says what each control is for. */
  .sentence label {
    position: absolute;
    clip-path: inset(50%);
  }
  @container (min-width: 641px) {
    /* The first row's labels serve as the heads of the columns. */
    .option + .option label {
      position: absolute;
      clip-path: inset(50%);
    }
    .option + .option > .tools {
      padding-top: 0;
    }
  }
  @container (max-width: 640px) {
    .root {
      --pad: 12px;
    }
    button.opener {
      grid-template-columns: 8px minmax(0, 1fr);
    }
    .opener code {
      display: none;
    }
    .opener span {
      grid-column: 2;
      font-size: 0.87em;
    }
    .editor {
      padding-inline: 10px;
    }
    .grid {
      grid-template-columns: repeat(auto-fill, minmax(min(135px, 100%), 1fr));
    }
    .step > .grid > :first-child {
      grid-column: 1 / -1;
    }
    .step + .step {
      border-top: 0;
    }
    .editor .item {
      flex-direction: column;
      align-items: stretch;
      gap: 0;
      border-bottom: 1px solid var(--line);
    }
    .item > .tools {
      align-self: end;
      padding-top: 0;
    }
  }
`;
