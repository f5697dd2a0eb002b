import { css } from 'lit';

export const grid = css`
  .grid {
    position: relative;
    flex: 1;
    min-height: 60px;
  }
  .scroller {
    position: absolute;
    inset: 0;
    overflow: auto;
    overflow-anchor: none;
  }
  .empty {
    position: absolute;
    inset: 50% 0 auto;
    color: var(--muted);
    text-align: center;
  }
  .sheet {
    position: relative;
    width: var(--full-width);
    min-width: 100%;
    height: var(--full-height);
    min-height: 100%;
    overflow: clip;
  }
  [role='grid'] {
    height: 100%;
    cursor: cell;
    -webkit-user-select: none;
    user-select: none;
  }
  [role='rowgroup'] {
    position: absolute;
    inset: var(--rows-top) 0 auto;
  }
  [role='row'] {
    display: grid;
    grid-template-columns: var(--number-width) var(--widths);
    height: var(--row-height);
    border-bottom: 1px solid var(--line);
  }
  [role='row'] > * {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 4px;
    min-width: 0;
    padding-inline: 8px;
    border-inline-end: 1px solid var(--line);
  }
  [role='row'] > .first {
    grid-column: var(--first-track);
  }
  [role='row'] > .frozen {
    position: sticky;
    z-index: 2;
    inset-inline-start: var(--start);
  }
  :where([role='row'] > .frozen) {
    background-color: var(--surface);
  }
  .head > .frozen {
    background-color: var(--shade);
  }
  [role='row'] > .frozen:has(+ .first) {
    border-color: var(--field-edge);
  }
  .pick {
    flex: none;
    margin: 0;
    cursor: pointer;
  }
  [role='row']:not(:hover) .pick:not(:checked) {
    opacity: 0.55;
  }
  [role='row'] .text {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [role='row'] .icon {
    color: var(--tone);
  }
  [role='row'] > [role='gridcell'].numeric {
    flex-direction: row-reverse;
  }
  [dir='rtl'] [role='row'] > [role='gridcell'].numeric {
    flex-direction: row;
  }
  [role='row'].head {
    position: sticky;
    z-index: 3;
    top: 0;
    height: var(--head-height);
    background: var(--shade);
    font-weight: 600;
    cursor: default;
  }
  [role='row'].head > * {
    flex-direction: row;
    justify-content: start;
    gap: 2px;
  }
  [role='row'] > .number {
    position: sticky;
    z-index: 2;
    inset-inline-start: 0;
    gap: 3px;
    padding-inline: 6px;
    background: var(--shade);
    color: var(--muted);
    font-size: 0.93em;
    font-weight: 400;
    cursor: default;
  }
  .number .text {
    margin-inline-start: auto;
  }
  .picked > [role='gridcell'],
  [role='gridcell'][aria-selected='true']:not(.active) {
    background-image: linear-gradient(color-mix(in srgb, var(--accent) 13%, transparent) 0 0);
  }
  :is([role='row'], [role='gridcell']):is(.error, .warning) {
    background-color: color-mix(in srgb, var(--tone) 10%, var(--surface));
  }
  .excluded > [role='gridcell'] {
    color: var(--muted);
    text-decoration: line-through;
  }
  .unchanged > [role='gridcell'] {
    text-decoration: none;
  }
  [role='row'].new:not(.excluded, .error, .warning) {
    background-color: color-mix(in srgb, var(--success) 7%, var(--surface));
  }
  .new > .number:not(.error, .warning) {
    --tone: var(--success);
  }
  .replaces:not(.error, .warning) {
    background-color: color-mix(in srgb, var(--accent) 10%, var(--surface));
    font-weight: 600;
  }
  .replaces del {
    color: var(--muted);
    font-weight: 400;
  }
  .pending > [role='gridcell'] {
    color: var(--muted);
  }
  .resizer {
    position: absolute;
    inset-block: 0;
    inset-inline-end: -4px;
    z-index: 1;
    width: 8px;
    cursor: col-resize;
    touch-action: none;
  }
  .cell-helper {
    position: absolute;
    z-index: var(--box-layer);
    top: calc(var(--box-top) + 2px);
    inset-inline-start: calc(var(--box-start) + var(--box-width) - 28px);
    display: grid;
    place-items: center;
    width: 26px;
    height: calc(var(--row-height) - 5px);
    background: var(--shade);
    color: var(--muted);
    cursor: pointer;
  }
  .cell-helper input.calendar {
    position: absolute;
    inset: 0;
    min-height: 0;
    visibility: hidden;
  }
  [popover] {
    display: block;
    position: fixed;
    z-index: 10;
  }
  .cell-choices {
    inset: auto;
    margin: 0;
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
    color: inherit;
  }
  .cell-choices .choices {
    position: static;
    width: 260px;
  }
  [role='columnheader'],
  .edited {
    position: relative;
  }
  .edited::before {
    content: '';
    position: absolute;
    inset-inline-start: 0;
    top: 0;
    border: 4px solid transparent;
    border-top-color: var(--accent);
    border-inline-start-color: var(--accent);
  }
  .active {
    outline: 2px solid var(--edge);
    outline-offset: -2px;
  }
  .sheet:focus-within .active {
    outline-color: var(--link);
  }
  .sheet textarea {
    position: absolute;
    top: var(--box-top);
    inset-inline-start: var(--box-start);
    width: var(--box-width);
    min-height: var(--row-height);
    max-height: calc(var(--row-height) * 4);
    padding: 2px 6px;
    border: 2px solid var(--accent);
    border-radius: 0;
    outline: 0;
    opacity: 0;
    resize: none;
    pointer-events: none;
    scroll-margin-top: var(--head-height);
    scroll-margin-inline-start: var(--number-width);
  }
  .sheet textarea.editing {
    z-index: var(--box-layer);
    width: auto;
    min-width: var(--box-width);
    max-width: min(480px, 100% - var(--box-start));
    box-shadow: 0 3px 12px #0003;
    field-sizing: content;
    opacity: 1;
    pointer-events: auto;
  }
`;
