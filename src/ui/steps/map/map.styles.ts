import { css } from 'lit';

export const map = css`
  .map-summary {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 12px;
  }
  .map-summary > .icon {
    width: 36px;
    height: 36px;
    padding: 9px;
    border-radius: 50%;
    background: color-mix(in srgb, var(--tone) 12%, var(--surface));
    color: var(--tone);
  }
  .map-summary p {
    display: grid;
    flex: 1 1 180px;
  }
  .map-groups {
    flex: none;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .map-fold:not(:first-child) {
    border-top: 1px solid var(--line);
  }
  .map-fold summary {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 12px;
  }
  .map-fold summary:hover {
    background: var(--shade);
  }
  .map-fold summary .muted {
    flex: 1;
    width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .map-fold[open] > summary .icon {
    rotate: 180deg;
  }
  .map-head,
  .map-line {
    display: grid;
    grid-template-columns: minmax(0, 3fr) minmax(0, 4fr) minmax(0, 5fr) 150px;
    align-items: center;
    gap: 0 16px;
    padding: 8px 12px;
  }
  .map-head {
    padding-block: 6px;
    background: var(--shade);
    color: var(--muted);
    font-size: 0.93em;
  }
  .map-line {
    border-top: 1px solid var(--line);
  }
  .map-line:is(.doubtful, .missing) {
    padding-inline-start: 9px;
    border-inline-start: 3px solid var(--warning);
  }
  .map-line.missing {
    border-inline-start-color: var(--error);
  }
  /* It keeps its room, so that nothing moves. */
  .spent {
    visibility: hidden;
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
    min-height: 26px;
    margin-inline-start: 6px;
    padding-block: 0;
  }
  .more .control .picker {
    width: 240px;
    max-width: 100%;
  }
  .offers {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
  .offers button {
    margin: 0;
  }
  .reading,
  .reading .control {
    display: flex;
    flex-flow: row wrap;
    align-items: center;
    gap: 2px 8px;
  }
  .reading :is(input, .muted, .warning, .error) {
    font-size: 0.93em;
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
    grid-template-columns: minmax(0, 1fr) minmax(0, 3fr);
    align-items: center;
    gap: 4px 12px;
    margin-top: 5px;
    padding-top: 5px;
    border-top: 1px solid var(--line);
  }
  .strays .heading {
    min-height: 32px;
  }
  .pills,
  .searched {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;
  }
  .searched .picker {
    flex: 0 1 260px;
  }
  .pill {
    position: relative;
    padding: 3px 10px;
    border: 1px solid var(--edge);
    border-radius: 14px;
    background: var(--surface);
    font-size: 0.93em;
  }
  .pill input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }
  .pill:is(:hover, .offered) {
    border-color: var(--link);
    color: var(--link);
  }
  .pill.offered {
    border-style: dashed;
    background: var(--tint);
  }
  .heading .pill {
    padding-block: 0;
    font-size: 0.8em;
  }
  .pill:has(:checked) {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }
  @media (forced-colors: active) {
    .pill:has(:checked) {
      outline: 2px solid;
    }
  }
  .stray {
    display: flex;
    align-items: center;
    gap: 8px;
    white-space: nowrap;
  }
  .unused {
    padding: 0 12px 12px;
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
  .wrong-file .message {
    flex-basis: 240px;
  }
  .strays .heading b {
    flex: auto;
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
    .map-groups > .map-lines > :first-child {
      border-top: 0;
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
