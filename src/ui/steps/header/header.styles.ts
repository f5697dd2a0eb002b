import { css } from 'lit';

export const header = css`
  @media (hover: none) {
    .with-keys {
      display: none;
    }
  }
  .first-rows {
    flex: 0 1 auto;
    min-height: min(170px, 40%);
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .first-rows p {
    padding: 24px;
    color: var(--muted);
    text-align: center;
  }
  .first-rows table {
    width: 100%;
    border-spacing: 0;
  }
  .first-rows tr {
    background: var(--surface);
    cursor: pointer;
    user-select: none;
  }
  .first-rows tr:hover {
    background: var(--shade);
  }
  .first-rows :is(th, td) {
    max-width: 260px;
    height: 32px;
    padding: 0 10px;
    overflow: hidden;
    border-inline-end: 1px solid var(--line);
    border-bottom: 1px solid var(--line);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .first-rows td:last-child {
    border-inline-end: 0;
  }
  .first-rows th {
    position: sticky;
    inset-inline-start: 0;
    width: 1px;
    background: inherit;
    color: var(--muted);
    font-weight: 400;
    text-align: start;
  }
  .first-rows th > * {
    margin-block: 0;
    vertical-align: middle;
  }
  .first-rows tr.is-header {
    background: var(--tint);
    font-weight: 600;
  }
  .skipped td {
    color: var(--muted);
    font-style: italic;
  }
  .tag {
    margin-inline-start: 8px;
    color: var(--link);
    font-size: 0.87em;
    font-weight: 600;
  }
  .read-settings .controls {
    margin-top: 8px;
  }
  .read-settings .control input[type] {
    width: 130px;
  }
`;
