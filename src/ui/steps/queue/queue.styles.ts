import { css } from 'lit';

export const queueStyles = css`
  .centered.queue {
    width: min(100%, 760px);
    margin-top: 0;
  }
  .queue-list {
    align-self: stretch;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    text-align: start;
    overflow-wrap: anywhere;
  }
  .queue-list li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px 12px;
    min-height: 42px;
    padding: 4px 12px;
  }
  .queue-list li + li {
    border-top: 1px solid var(--line);
  }
  .queue-list [aria-current] {
    background: var(--tint);
  }
  .queue-list .table-name {
    display: flex;
    flex: 1 1 200px;
    align-items: center;
    gap: 8px;
    min-height: 24px;
  }
  .queue-list li > span {
    margin-inline-start: 24px;
  }
  .queue-list input {
    flex: none;
    width: 16px;
    height: 16px;
    margin: 0;
  }
  .queue-list .table-name > span:has(.icon) {
    display: flex;
  }
  .queue-list .more {
    display: flex;
    flex-basis: 100%;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 12px;
    padding-inline-start: 24px;
  }
  .queue-list .more:not(:has(*)) {
    display: none;
  }
  .queue-list .more > :is(p, details:not(.menu)) {
    flex: 1 1 70%;
    color: var(--muted);
  }
  .queue-bar {
    display: flex;
    align-items: start;
    gap: 8px;
    padding: 2px var(--pad);
    border-bottom: 1px solid var(--line);
    background: var(--shade);
  }
  .queue-bar > details {
    flex: 1;
    min-width: 0;
  }
  .queue-bar > details > summary {
    padding-block: 6px;
  }
  .queue-bar .queue-list {
    max-height: 200px;
    margin-bottom: 8px;
    overflow: auto;
    background: var(--surface);
  }
  @container (max-width: 620px) {
    .queue-bar:has(> [open]) {
      flex-direction: column;
      align-items: stretch;
      gap: 0;
    }
  }
`;
