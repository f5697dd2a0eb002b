import { css } from 'lit';

export const panel = css`
  .panel {
    display: flex;
    flex: 0 0 clamp(270px, 28%, 340px);
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    border-inline-start: 1px solid var(--line);
  }
  .panel > .heading {
    flex: none;
    flex-wrap: nowrap;
    gap: 0;
    min-height: 34px;
    padding-inline: 12px 2px;
  }
  .panel > .body {
    flex: 1;
    padding: 0 6px 6px;
    overflow: auto;
  }
  .panel > button.quiet {
    justify-content: start;
    min-height: 42px;
    padding-inline: 12px;
    border-top-color: var(--line);
    border-radius: 0;
    font-size: 0.93em;
    text-align: start;
  }
  .review-layout button.quiet.danger {
    color: var(--error);
  }
  button.group {
    align-items: start;
    gap: 8px;
    width: 100%;
    padding: 5px 6px;
    border: 0;
    font-weight: 400;
    text-align: start;
  }
  .group .icon {
    margin-top: 2px;
    color: var(--tone);
  }
  .group b {
    margin-inline-end: 4px;
  }
  .group span:first-of-type {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .groups > li {
    border: 1px solid transparent;
    border-radius: var(--radius);
  }
  .groups > .open {
    border-color: var(--edge);
  }
  .groups > li > p,
  .mending {
    padding: 2px 6px 8px;
  }
  .mending,
  .fix {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }
  .mending .control > *,
  .mending .picker,
  .mending .picker input {
    width: 100%;
    min-width: 0;
  }
  .pair {
    display: flex;
    align-items: end;
    gap: 6px;
  }
  .pair > * {
    flex: 1;
    min-width: 0;
  }
  .pair > :has(select) {
    flex: 2.2;
  }
  .ways {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    font-size: 0.93em;
  }
  .ways .tick {
    min-height: 24px;
    margin-inline-end: 8px;
  }
  .ways button {
    min-height: 26px;
    padding: 0 8px;
    font-weight: 400;
  }
  .mending button[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--tint);
    color: var(--link);
  }
  .recommended {
    margin-bottom: -4px;
    color: var(--link);
    font-weight: 600;
  }
  .preview {
    padding: 2px 8px;
    border-radius: var(--radius);
    background: var(--shade);
    font-size: 0.93em;
  }
  .preview li {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    column-gap: 8px;
    padding-block: 2px;
    overflow-wrap: anywhere;
  }
  .preview del {
    color: var(--muted);
  }
  .preview ins {
    font-weight: 500;
    text-decoration: none;
  }
  .by-value li {
    display: flex;
    align-items: center;
    gap: 4px;
    margin-top: 2px;
  }
  .by-value li > * {
    position: relative;
    flex: 1 1 0;
    min-width: 0;
  }
  .by-value li > button.quiet {
    justify-content: space-between;
    min-height: 28px;
    padding: 0 4px;
    color: inherit;
    font-weight: 400;
  }
  .by-value li:not(:has(.add-new)) .choices {
    inset-inline: auto 0;
  }
  .by-value li:has(.add-new) {
    flex-wrap: wrap;
  }
  .by-value li:has(.add-new) > :first-child {
    flex-basis: 100%;
  }
  .by-value li > button.add-new {
    flex: none;
    color: var(--link);
  }
  .by-value > button:not(.quiet) {
    margin-top: 8px;
  }
  .by-value button .text {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .by-value .new-value {
    display: flex;
  }
  .by-value .new-value:focus-within {
    flex-grow: 3;
  }
  .mending .by-value li input:not([hidden]) {
    width: 100%;
    min-width: 0;
    min-height: 28px;
    padding-block: 2px;
  }
  .by-value button.square {
    min-height: 28px;
    color: var(--link);
  }
  /* Under the rows, and with just the open problem, so that both are in view. */
  @container (max-width: 600px) {
    .panel {
      flex: 0 1 auto;
      max-height: 50%;
      border-inline-start: 0;
      border-top: 1px solid var(--line);
    }
    .panel:has(.open) > :is(.heading, button),
    .groups:has(.open) > :not(.open) {
      display: none;
    }
    .groups > .open {
      border-color: transparent;
    }
    .open > .group {
      position: sticky;
      z-index: 2;
      top: 0;
    }
    .panel > button.quiet {
      min-height: 32px;
    }
    .ways[role='group'] {
      flex-wrap: nowrap;
      overflow-x: auto;
      scrollbar-width: none;
    }
    .panel .preview li:nth-child(n + 2) {
      display: none;
    }
  }
`;
