import { css } from 'lit';

export const columns = css`
  button.opener {
    width: 24px;
    min-height: 24px;
    margin-inline: auto -4px;
    padding: 0;
    border: 0;
    background: none;
    --tone: var(--muted);
  }
  .numeric button.opener {
    order: -1;
    margin-inline: -4px auto;
  }
  [dir='rtl'] .numeric button.opener {
    order: 0;
    margin-inline: auto -4px;
  }
  button.opener:is(:hover, .in-use, [aria-expanded='true']) {
    background: color-mix(in srgb, var(--accent) 14%, transparent);
    --tone: var(--link);
  }
  .bar {
    position: absolute;
    inset: auto 0 0;
    display: flex;
    gap: 1px;
    height: 3px;
    padding-inline: 1px;
  }
  .bar i {
    flex: var(--share) 0 4px;
    background: var(--tone);
  }
  .bar .success {
    opacity: 0.45;
  }
  .bar .info {
    opacity: 0.25;
  }
  .column-menu {
    inset: auto;
    width: 260px;
    max-height: calc(100dvh - 8px);
    margin: 0;
    padding: 4px;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: 0 6px 24px #0003;
    color: inherit;
  }
  .column-menu > button.quiet {
    justify-content: start;
    gap: 8px;
    width: 100%;
    min-height: 28px;
    padding-block: 2px;
    color: inherit;
    font-weight: 400;
    text-align: start;
  }
  .column-menu > button[aria-pressed='true'] {
    background: var(--tint);
    color: var(--link);
    font-weight: 600;
  }
  .column-menu .contents {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    margin-top: 4px;
    padding: 8px 8px 4px;
    border-top: 1px solid var(--line);
  }
  .column-menu dl {
    display: grid;
    grid-template-columns: repeat(3, auto);
    gap: 4px 12px;
  }
  .column-menu dt {
    color: var(--muted);
    font-size: 0.93em;
  }
  .column-menu .sum {
    display: flex;
    grid-column: 1 / -1;
    align-items: baseline;
    gap: 8px;
  }
  .column-menu .values {
    max-height: 190px;
    overflow: auto;
  }
  .column-menu .tick {
    min-height: 26px;
  }
  .column-menu .text {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
`;
