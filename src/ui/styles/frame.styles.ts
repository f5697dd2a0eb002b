import { css } from 'lit';

export const frame = css`
  .frame {
    --pad: 16px;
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
    width: min(1480px, 100% - 32px);
    max-width: none;
    height: min(1000px, 100% - 32px);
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
    width: min(1200px, 100%);
    height: 100%;
    margin-block: 0;
    margin-inline: auto 0;
  }
  .drawer .frame {
    border-radius: 0;
  }
  @media (max-width: 620px), (max-height: 520px) {
    .overlay {
      width: 100%;
      height: 100%;
    }
    .overlay .frame {
      border-radius: 0;
    }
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
  .step .failure:not(:has(*)) {
    position: absolute;
  }
  .frame > :is(.failure, .draft-error) .callout {
    max-height: 120px;
    overflow: auto;
    border-width: 1px 0 0;
    border-radius: 0;
    padding-inline: var(--pad);
  }
  .footer {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 6px var(--pad);
    border-top: 1px solid var(--line);
    background: var(--shade);
  }
  .footer > button {
    padding-inline: 16px;
  }
  .footer > .alternative {
    flex-shrink: 1;
  }
  .hint,
  .working {
    flex: 1;
    min-width: 0;
    color: var(--muted);
    text-align: end;
  }
  .hint {
    min-width: 20%;
    padding-inline: 4px;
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
  .centered > :is(.callout, .failure) {
    align-self: stretch;
    text-align: start;
  }
  .centered .menu summary {
    padding: 4px 12px;
    border: 1px solid var(--edge);
    color: inherit;
  }
  .centered .menu > div {
    inset-inline: 0;
  }
  .centered progress {
    width: 100%;
  }
  .centered .aside button {
    border-color: transparent;
    font-weight: 400;
  }
  .seal {
    padding: 12px;
    border-radius: 50%;
    background: color-mix(in srgb, var(--success) 12%, var(--surface));
    color: var(--success);
  }
  .seal.busy {
    background: var(--tint);
    color: var(--link);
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
    margin-block: 4px;
    padding: 12px 24px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--shade);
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
      --pad: 10px;
    }
    .footer {
      flex-wrap: wrap;
      gap: 4px 8px;
    }
    .hint,
    .working,
    .footer > .back ~ .alternative {
      order: -1;
      flex-basis: 100%;
    }
    .footer > .alternative {
      flex: 1 1 0;
    }
    .hint,
    .working {
      font-size: 0.93em;
      text-align: start;
    }
    .working span {
      flex: 1;
    }
    .working progress {
      width: 64px;
    }
    .hint:empty {
      display: none;
    }
    .footer .main {
      margin-inline-start: auto;
    }
  }
`;
