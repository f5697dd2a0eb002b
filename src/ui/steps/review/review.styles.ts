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
  }
  .review-layout {
    min-height: 320px;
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
    padding: 8px 12px;
  }
  .tools :is(button, summary) {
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
  .review-layout > :is(.callout, .notices, .totals) {
    margin: 0 12px 6px;
    padding-block: 3px;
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
    display: grid;
    flex: none;
    align-content: safe center;
    height: 52px;
    padding: 4px 12px;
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
  .panel {
    display: flex;
    flex: 0 0 290px;
    flex-direction: column;
    gap: 4px;
    min-width: 0;
    padding: 0 8px 8px;
    overflow: auto;
    border-inline-start: 1px solid var(--line);
  }
  .panel .heading {
    position: sticky;
    z-index: 1;
    top: 0;
    background: var(--surface);
    gap: 0;
    padding-inline-start: 6px;
  }
  .panel > .quiet {
    justify-content: start;
    margin-top: auto;
    text-align: start;
  }
  button.group {
    align-items: start;
    gap: 8px;
    width: 100%;
    padding: 6px;
    border: 0;
    font-weight: 400;
    text-align: start;
  }
  .group .icon {
    margin-top: 2px;
    color: var(--tone);
  }
  .group b {
    display: block;
  }
  .group span:first-of-type {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .groups > li {
    scroll-margin-top: 32px;
    border: 1px solid transparent;
    border-radius: var(--radius);
  }
  .groups > li:has(> [aria-expanded='true']) {
    border-color: var(--edge);
  }
  .groups > li > p,
  .mending {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    padding: 4px 6px 8px;
  }
  .mending .control > * {
    width: 100%;
  }
  .ways {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
  }
  .ways .tick {
    min-height: 24px;
    margin-inline-end: 8px;
  }
  .ways button {
    min-height: 26px;
    padding: 0 8px;
    font-size: 0.93em;
  }
  .ways [aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--tint);
    color: var(--link);
  }
  .preview {
    padding: 2px 8px;
    border-radius: var(--radius);
    background: var(--shade);
    font-size: 0.93em;
  }
  .preview li {
    display: grid;
    padding-block: 3px;
    overflow-wrap: anywhere;
  }
  .preview del {
    color: var(--muted);
  }
  .preview ins {
    font-weight: 500;
    text-decoration: none;
  }
  .mending .primary {
    position: sticky;
    bottom: 0;
  }
  @container (max-width: 940px) {
    .tools > * > span,
    .tools summary span {
      position: absolute;
      clip-path: inset(50%);
      width: 1px;
      overflow: hidden;
      white-space: nowrap;
    }
  }
  @container (max-width: 720px) {
    .review-layout {
      flex: 1 0 auto;
    }
    .filters {
      flex: 1 0 100%;
      flex-wrap: nowrap;
      max-width: 100%;
      overflow-x: auto;
    }
    .filters button {
      padding-inline: 6px;
      font-size: 0.93em;
    }
    .toolbar {
      column-gap: 4px;
    }
    .toolbar .gap {
      display: none;
    }
    .search {
      flex-basis: 70px;
      width: 70px;
    }
    .workspace {
      flex-direction: column;
    }
    .table {
      min-height: 280px;
    }
    .panel {
      flex: none;
      overflow: visible;
      border-inline-start: 0;
      border-top: 1px solid var(--line);
    }
    .cell-notes {
      height: 72px;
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
