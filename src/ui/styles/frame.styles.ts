import { css } from 'lit';

export const frame = css`
  .frame {
    position: relative;
    container-type: inline-size;
    display: flex;
    flex-direction: column;
    height: 100%;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: calc(var(--radius) * 1.67);
    background: var(--surface);
  }
  .overlay {
    width: min(1200px, 100% - 32px);
    max-width: none;
    height: min(780px, 100% - 32px);
    max-height: none;
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
    color: inherit;
    animation: appear 0.15s;
  }
  .overlay::backdrop,
  .confirm::backdrop {
    background: #0007;
  }
  .overlay .frame {
    box-shadow: 0 20px 60px #0004;
  }
  .drawer {
    width: min(1000px, 100%);
    height: 100%;
    margin-block: 0;
    margin-inline: auto 0;
  }
  .drawer .frame {
    border-radius: 0;
  }
  @media (max-width: 620px) {
    .overlay {
      width: 100%;
      height: 100%;
    }
    .overlay .frame {
      border-radius: 0;
    }
  }
  .top {
    display: flex;
    align-items: center;
    border-bottom: 1px solid var(--line);
  }
  .top > button {
    margin-inline: -8px 8px;
  }
  .stepper {
    display: flex;
    flex: 1;
    gap: 12px;
    min-width: 0;
    padding: 12px var(--pad);
    color: var(--muted);
  }
  .stepper li {
    display: flex;
    align-items: center;
    gap: 8px;
    white-space: nowrap;
  }
  .stepper li:not(:last-child) {
    flex: 1 1 auto;
  }
  .stepper li:not(:last-child)::after {
    content: '';
    flex: 1;
    margin-inline-start: 4px;
    border-top: 1px solid var(--line);
  }
  .badge {
    display: grid;
    flex: none;
    place-items: center;
    width: 22px;
    height: 22px;
    border: 1px solid var(--edge);
    border-radius: 50%;
    font-size: 12px;
    font-weight: 600;
    line-height: 1;
  }
  .passed .badge {
    border-color: transparent;
    background: var(--tint);
    color: var(--link);
  }
  [aria-current] {
    color: var(--text);
    font-weight: 600;
  }
  [aria-current] .badge {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
  .step {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 12px;
    min-height: 0;
    padding: var(--pad);
    overflow: auto;
  }
  [inert] {
    opacity: 0.6;
    transition: opacity 0.2s 0.2s;
  }
  .title,
  .heading {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 4px 16px;
  }
  .title p,
  .centered p {
    color: var(--muted);
  }
  :is(.failure, .draft-error) .callout {
    max-height: 120px;
    overflow: auto;
    border-width: 1px 0 0;
    border-radius: 0;
    padding-inline: var(--pad);
  }
  .footer {
    display: flex;
    align-items: center;
    gap: 8px 16px;
    padding: 12px var(--pad);
    border-top: 1px solid var(--line);
    background: var(--shade);
  }
  .footer > button {
    min-height: 36px;
    padding-inline: 16px;
  }
  .hint,
  .working {
    flex: 1;
    min-width: 0;
    color: var(--muted);
    text-align: end;
  }
  .hint {
    max-height: 2.9em;
    overflow: hidden;
    overflow-wrap: anywhere;
  }
  /* Work that is over at once does not flash. */
  .working {
    display: flex;
    align-items: center;
    justify-content: end;
    gap: 12px;
    animation: appear 0.15s 0.15s backwards;
  }
  .working button {
    color: var(--text);
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
  .centered {
    display: flex;
    flex-direction: column;
    align-items: center;
    gap: 12px;
    width: min(100%, 560px);
    margin: auto;
    overflow-wrap: anywhere;
    text-align: center;
  }
  .centered .callout {
    align-self: stretch;
    text-align: start;
  }
  .centered progress {
    width: 100%;
  }
  .aside button {
    border-color: transparent;
    color: var(--muted);
    font-weight: 400;
    text-decoration: underline;
  }
  .seal {
    padding: 12px;
    border-radius: 50%;
    background: color-mix(in srgb, var(--success) 12%, var(--surface));
    color: var(--success);
  }
  .seal.warning {
    background: color-mix(in srgb, var(--warning) 12%, var(--surface));
    color: var(--warning);
  }
  .downloads {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 8px;
  }
  .seal .icon {
    display: block;
    width: 28px;
    height: 28px;
  }
  .figures {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 12px 32px;
    margin-block: 8px;
  }
  .figures dt {
    color: var(--muted);
  }
  .figures dd {
    font-size: 1.4em;
    font-weight: 600;
  }
  @container (max-width: 620px) {
    .frame > * {
      --pad: 12px;
    }
    .stepper {
      gap: 4px;
    }
    .stepper li:not([aria-current]) .name {
      position: absolute;
      clip-path: inset(50%);
      width: 1px;
      overflow: hidden;
    }
    .footer {
      flex-wrap: wrap;
      justify-content: space-between;
    }
    .hint,
    .working {
      flex-basis: 100%;
      order: -1;
      text-align: start;
    }
    .hint:empty {
      display: none;
    }
    .footer .main {
      margin-inline-start: auto;
    }
  }
`;
