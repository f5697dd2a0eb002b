import { css } from 'lit';

export const topLine = css`
  .top {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0 12px;
    min-height: 40px;
    padding-inline: var(--pad) calc(var(--pad) - 6px);
    border-bottom: 1px solid var(--line);
    white-space: nowrap;
  }
  .subject,
  .top .source bdi {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .subject {
    flex: none;
    max-width: 28%;
  }
  .top .source {
    display: flex;
    align-items: center;
    gap: 5px;
    min-width: 0;
    color: var(--muted);
  }
  .stepper {
    display: flex;
    flex: none;
    margin-inline-start: auto;
    color: var(--muted);
  }
  .stepper li,
  .stepper li > * {
    display: flex;
    align-items: center;
  }
  .stepper li > :is(div, button.quiet) {
    gap: 6px;
    min-height: 30px;
    padding: 0 6px;
    border: 0;
    color: inherit;
    font-weight: inherit;
  }
  .stepper li + li::before {
    content: '';
    width: clamp(6px, 5cqi - 36px, 24px);
    border-top: 1px solid var(--edge);
  }
  .stepper .badge {
    display: grid;
    place-items: center;
    width: 20px;
    height: 20px;
    border: 1px solid var(--edge);
    border-radius: 50%;
    font-size: 11px;
    font-weight: 600;
    line-height: 1;
  }
  .stepper .passed .badge {
    border-color: transparent;
    background: var(--tint);
    color: var(--link);
  }
  .stepper [aria-current] {
    color: var(--text);
    font-weight: 600;
  }
  .stepper [aria-current] .badge {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
  @container (max-width: 900px) {
    .stepper li:not([aria-current]) .name {
      position: absolute;
      clip-path: inset(50%);
      width: 1px;
      overflow: hidden;
    }
    .stepper li > :is(div, button.quiet) {
      padding-inline: 3px;
    }
  }
  @container (max-width: 620px) {
    .top {
      flex-wrap: wrap;
      column-gap: 4px;
    }
    .subject {
      flex: 1 1 0;
      max-width: none;
    }
    .top .source {
      flex-basis: 100%;
      order: 1;
      margin-block: -3px 3px;
      font-size: 0.87em;
    }
    .stepper li + li::before {
      display: none;
    }
    .top > button {
      min-height: 32px;
    }
  }
`;
