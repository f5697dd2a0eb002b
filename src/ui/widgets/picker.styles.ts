import { css } from 'lit';

export const picker = css`
  .picker {
    position: relative;
    min-width: 0;
  }
  .picker input[role] {
    width: 100%;
    padding-inline-end: 28px;
    text-overflow: ellipsis;
    cursor: default;
  }
  .picker > .icon {
    position: absolute;
    inset-inline-end: 8px;
    top: 8px;
    color: var(--muted);
    pointer-events: none;
  }
  .choices {
    position: absolute;
    z-index: 5;
    top: calc(100% + 4px);
    inset-inline-start: 0;
    width: max(100%, 260px);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: 0 6px 20px #0002;
    scroll-margin: 8px;
  }
  [role='listbox'] {
    max-height: 260px;
    padding: 4px;
    overflow: auto;
  }
  [role='option'] {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto auto;
    align-items: center;
    padding: 4px 8px;
    border-radius: calc(var(--radius) - 2px);
    cursor: pointer;
  }
  [role='option']:hover {
    background: var(--shade);
  }
  [role='option'][aria-selected='true'] {
    background: var(--tint);
    outline: 1px solid var(--accent);
    outline-offset: -1px;
  }
  [role='option'] span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .note,
  .detail,
  .choices p {
    color: var(--muted);
    font-size: 0.87em;
  }
  .note {
    margin-inline-start: 8px;
    max-width: 130px;
  }
  .detail {
    grid-column: 1 / -1;
  }
  .choices p {
    padding: 6px 12px;
  }
  [role='option'] .icon {
    grid-area: 1 / 3;
    margin-inline-start: 8px;
    color: var(--link);
  }
  .choice-group {
    padding: 6px 8px 2px;
    color: var(--muted);
    font-size: 0.8em;
    font-weight: 600;
  }
  .choice-group:not(:first-child) {
    margin-top: 4px;
    border-top: 1px solid var(--line);
  }
  .choice-group:empty {
    padding-top: 2px;
  }
`;
