import { css } from 'lit';

export const map = css`
  .map-head,
  .map-line {
    display: grid;
    grid-template-columns: minmax(0, 3fr) minmax(0, 4fr) minmax(0, 5fr) 150px;
    align-items: center;
    gap: 0 16px;
    margin-inline: calc(var(--pad) * -1);
    padding: 8px var(--pad);
  }
  .map-head {
    margin-bottom: -12px;
    color: var(--muted);
    font-size: 0.93em;
  }
  .map-line {
    border-top: 1px solid var(--line);
  }
  .map-line:last-child {
    border-bottom: 1px solid var(--line);
  }
  .doubtful {
    background: color-mix(in srgb, var(--warning) 6%, var(--surface));
  }
  .missing {
    background: color-mix(in srgb, var(--error) 5%, var(--surface));
  }
  .about p {
    color: var(--muted);
    font-size: 0.87em;
    overflow-wrap: anywhere;
  }
  /* Samples that do not fit wrap out of sight, rather than being cut to stubs. */
  .samples {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    height: 1.65em;
    overflow: hidden;
  }
  .sample {
    max-width: 100%;
    padding: 0.1em 7px;
    overflow: hidden;
    border-radius: calc(var(--radius) - 2px);
    background: color-mix(in srgb, var(--tone, var(--text)) 6%, transparent);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .sample .icon {
    margin-inline-end: 4px;
    vertical-align: -3px;
  }
  .verdict,
  .state {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 4px;
  }
  .state {
    font-size: 0.93em;
  }
  button.square:is(.in-use, [aria-expanded='true']) {
    background: var(--tint);
    color: var(--link);
  }
  .more {
    grid-column: 2 / -1;
    min-width: 0;
  }
  .more > * {
    margin-top: 6px;
  }
  .why {
    font-size: 0.93em;
  }
  .why button {
    min-height: 24px;
    padding-block: 0;
  }
  .reading,
  .reading .control {
    display: flex;
    flex-flow: row wrap;
    align-items: center;
    gap: 2px 8px;
  }
  .reading :is(select, input, .muted, .warning, .error) {
    font-size: 0.93em;
  }
  .reading :is(select, input) {
    min-height: 26px;
    padding: 0 4px;
    border-color: var(--line);
  }
  .amounts {
    display: flex;
    gap: 12px;
    font-variant-numeric: tabular-nums;
  }
  .shaping > p {
    flex-basis: 100%;
  }
  .shaping,
  .strays {
    padding: 8px 12px 12px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--shade);
  }
  .strays li {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    align-items: center;
    gap: 4px 12px;
    margin-top: 6px;
  }
  .strays li > button {
    justify-self: start;
  }
  .stray {
    display: flex;
    align-items: center;
    gap: 8px;
    white-space: nowrap;
  }
  .unused ul {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    margin-top: 6px;
  }
  .unused li {
    display: flex;
    align-items: center;
    max-width: 100%;
    min-height: 28px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .unused li span {
    padding-inline: 8px;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .unused li button {
    min-height: 26px;
    padding-block: 0;
    gap: 2px;
  }
  .pinned {
    position: sticky;
    z-index: 2;
    top: calc(var(--pad) * -1);
  }
  @container (max-width: 720px) {
    .map-head {
      display: none;
    }
    .map-line {
      grid-template-columns: minmax(0, 1fr) auto;
      row-gap: 4px;
    }
    .verdict {
      grid-area: 1 / 2;
    }
    .map-line > :is(.picker, .samples, .more) {
      grid-column: 1 / -1;
    }
    .samples:not(:has(*)) {
      display: none;
    }
    .strays li {
      grid-template-columns: minmax(0, 1fr);
    }
  }
`;
