import { css } from 'lit';

export const review = css`
  .step.review {
    padding: 0;
  }
  .review-layout,
  .table {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .review-layout {
    min-height: 300px;
  }
  .workspace {
    display: flex;
    flex: 1;
    min-height: 0;
    border-top: 1px solid var(--line);
  }
  .toolbar,
  .tools {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
  }
  .toolbar {
    gap: 4px 8px;
    padding: 6px 12px;
  }
  .tools :is(button, summary):not(.danger) {
    color: inherit;
  }
  .search {
    flex: 1 1 100px;
    width: 100px;
  }
  .toolbar input.search {
    max-width: 200px;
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
    min-height: 26px;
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
  .review-layout > :is(.callout, .notices, .totals) {
    margin: 0 12px 6px;
    padding-block: 3px;
  }
  .existing {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px 12px;
    padding: 0 12px 6px;
  }
  .existing .muted {
    flex: 1 1 200px;
    font-size: 0.93em;
  }
  .existing .control {
    flex-flow: row wrap;
    align-items: center;
    column-gap: 8px;
  }
  .notices summary {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .notices[open] summary span {
    display: none;
  }
  .notices ul {
    max-height: 120px;
    overflow: auto;
  }
  .notices li {
    margin-inline-start: 28px;
    list-style: disc;
  }
  .cell-notes {
    display: flex;
    flex: none;
    align-items: center;
    height: 42px;
    padding-inline: 12px 4px;
    border-top: 1px solid var(--line);
    font-size: 0.93em;
  }
  .said {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-content: safe center;
    align-items: center;
    column-gap: 12px;
    height: 100%;
    overflow: auto;
  }
  .said > p {
    font-weight: 600;
  }
  .said > p:empty {
    position: absolute;
  }
  #cell-notes {
    display: contents;
  }
  .said p {
    display: flex;
    align-items: center;
    gap: 6px;
    overflow-wrap: anywhere;
  }
  .said .icon {
    display: block;
  }
  .said button {
    min-height: 26px;
    padding-block: 0;
  }
  .unused-cells {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-content: start;
    gap: 2px 16px;
    height: 76px;
    padding: 6px 12px;
    overflow: auto;
    border-top: 1px solid var(--line);
    background: var(--shade);
    overflow-wrap: anywhere;
  }
  @container (max-width: 1180px) {
    .tools > :not(.danger, .unfold) > span,
    .tools summary span {
      position: absolute;
      clip-path: inset(50%);
      width: 1px;
      overflow: hidden;
      white-space: nowrap;
    }
  }
  @container (max-width: 860px) {
    .footer:has(.alternative) .hint {
      visibility: hidden;
      flex: 1 1 0;
      min-width: 0;
      height: 0;
      padding: 0;
      order: 0;
    }
  }
  @container (max-width: 760px) {
    .filters {
      flex: 1 0 100%;
      flex-wrap: nowrap;
      max-width: 100%;
      overflow-x: auto;
      scrollbar-width: none;
    }
    .filters button {
      padding-inline: 6px;
      font-size: 0.93em;
    }
    .toolbar {
      column-gap: 4px;
    }
    .search {
      flex-basis: 60px;
      width: 60px;
    }
  }
  @container (max-width: 600px) {
    .workspace {
      flex-direction: column;
    }
    .toolbar {
      padding: 4px 8px;
    }
    .toolbar .gap {
      display: none;
    }
    .tools :is(button.quiet, .menu summary) {
      padding-inline: 6px;
    }
    .tools button.square {
      width: 28px;
      padding: 0;
    }
    .cell-notes > button span {
      position: absolute;
      clip-path: inset(50%);
      width: 1px;
      overflow: hidden;
    }
  }
  .totals,
  .totals span {
    display: flex;
    align-items: center;
    gap: 4px;
  }
  .totals {
    flex-wrap: wrap;
    column-gap: 16px;
  }
`;
