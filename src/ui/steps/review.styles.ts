import { css } from 'lit';

export const review = css`
  .step.review {
    gap: 0;
    padding: 0;
  }
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;
    padding: 10px var(--pad);
  }
  .toolbar h2 {
    margin-inline-end: 12px;
  }
  .gap {
    flex: 1;
  }
  .filters {
    display: flex;
    flex-wrap: wrap;
    gap: 2px;
    padding: 2px;
    border-radius: calc(var(--radius) + 2px);
    background: color-mix(in srgb, var(--text) 6%, var(--surface));
  }
  .filters button {
    min-height: 28px;
    padding: 0 10px;
    border-color: transparent;
    background: none;
  }
  .filters [aria-pressed='true'] {
    border-color: var(--edge);
    background: var(--surface);
  }
  .count {
    color: var(--muted);
  }
  .review > :is(.callout, .notices) {
    margin: 0 var(--pad) 8px;
  }
  .notices summary {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .notices[open] summary .muted {
    display: none;
  }
  .notices li {
    margin-inline-start: 28px;
    list-style: disc;
  }
  .cell-notes {
    display: grid;
    flex: none;
    align-content: safe center;
    height: 52px;
    padding: 4px var(--pad);
    overflow: auto;
    border-top: 1px solid var(--line);
  }
  .cell-notes p {
    display: flex;
    align-items: center;
    gap: 8px;
    overflow-wrap: anywhere;
  }
  .cell-notes .icon {
    display: block;
  }
  @container (max-width: 620px) {
    .cell-notes {
      height: 72px;
    }
  }
`;
