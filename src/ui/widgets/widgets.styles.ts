import { css } from 'lit';

export const widgets = css`
  .callout {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 8px;
    padding: 8px 12px;
    border: 1px solid color-mix(in srgb, var(--tone) 22%, var(--surface));
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--tone) 7%, var(--surface));
  }
  .callout > .icon {
    color: var(--tone);
  }
  .message {
    flex: 1 1 140px;
    overflow-wrap: anywhere;
  }
  progress {
    width: 160px;
    min-width: 40px;
    accent-color: var(--accent);
  }
  /* One without a value keeps the browser's look, which moves. */
  progress[value] {
    height: 6px;
    overflow: hidden;
    border: 0;
    border-radius: 3px;
    background: var(--line);
    appearance: none;
  }
  progress[value]::-webkit-progress-bar {
    background: none;
  }
  progress[value]::-webkit-progress-value {
    background: var(--accent);
  }
  progress[value]::-moz-progress-bar {
    background: var(--accent);
  }
  .controls {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 8px 16px;
  }
  .control {
    display: flex;
    flex-direction: column;
    align-items: start;
    gap: 2px;
    max-width: 100%;
  }
  .control > span {
    color: var(--muted);
    font-size: 0.93em;
  }
  .tick {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: 32px;
    cursor: pointer;
  }
  .question {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 8px;
    min-width: 0;
    margin: 0;
    padding: 10px 12px 12px;
    border: 1px solid color-mix(in srgb, var(--warning) 30%, var(--surface));
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--warning) 6%, var(--surface));
  }
  .question legend {
    float: inline-start;
    width: 100%;
    padding: 0;
    font-weight: 600;
  }
  .answer {
    display: flex;
    align-items: start;
    gap: 8px;
    max-width: 100%;
    padding: 8px 14px 8px 8px;
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    background: var(--surface);
    cursor: pointer;
  }
  .answer:has(:checked) {
    border-color: var(--accent);
  }
  .answer div {
    overflow: hidden;
  }
  .answer small {
    display: block;
  }
  .answer table {
    margin-bottom: 4px;
    border-collapse: collapse;
  }
  .answer td {
    max-width: 200px;
    padding: 1px 6px;
    overflow: hidden;
    border: 1px solid var(--line);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .unseen {
    position: absolute;
    clip-path: inset(50%);
    width: 1px;
    overflow: hidden;
    white-space: nowrap;
  }
  .menu {
    position: relative;
  }
  .menu summary {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: 32px;
    padding: 0 8px;
    border-radius: var(--radius);
    color: var(--link);
    list-style: none;
  }
  .menu summary:hover {
    background: var(--tint);
  }
  .menu > div {
    position: absolute;
    z-index: 5;
    inset-inline-end: 0;
    display: grid;
    padding: 4px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: 0 6px 20px #0002;
    white-space: nowrap;
  }
  .menu button.quiet {
    justify-content: start;
    color: var(--text);
    font-weight: 400;
  }
  .confirm {
    max-width: min(420px, 90vw);
    padding: 20px;
    border: 1px solid var(--line);
    border-radius: calc(var(--radius) * 1.67);
    background: var(--surface);
    color: inherit;
  }
  .confirm div {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 8px;
    margin-top: 16px;
  }
  .required {
    color: var(--muted);
    font-size: 0.87em;
  }
  .field-name {
    overflow-wrap: anywhere;
  }
`;
