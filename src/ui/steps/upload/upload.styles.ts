import { css } from 'lit';

export const upload = css`
  .upload-layout {
    display: flex;
    flex: 1;
    gap: var(--pad);
    min-height: 0;
  }
  .dropzone {
    display: flex;
    flex: 3;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 10px;
    padding: 24px;
    border: 1.5px dashed var(--edge);
    border-radius: var(--radius);
    background: var(--shade);
    text-align: center;
  }
  .dropzone:where(:has(.callout)) {
    border-color: var(--error);
  }
  .dropzone .failure {
    max-width: 460px;
    text-align: start;
  }
  .dropzone.dragging {
    border: 1.5px solid var(--accent);
    background: var(--tint);
  }
  .dropzone > .icon {
    width: 36px;
    height: 36px;
    color: var(--link);
    stroke-width: 1.1;
  }
  .dropzone p {
    max-width: 340px;
    color: var(--muted);
  }
  .dropzone .buttons {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 8px;
    margin-top: 6px;
  }
  .dropzone button {
    min-height: 36px;
  }
  .dropzone textarea {
    width: min(100%, 420px);
    resize: none;
  }
  .expected {
    display: flex;
    flex: 2;
    flex-direction: column;
    gap: 6px;
    min-width: 0;
  }
  .expected ul {
    overflow: auto;
  }
  .expected li {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 0 12px;
    padding-block: 7px;
    border-top: 1px solid var(--line);
  }
  .expected li :is(p, .type) {
    color: var(--muted);
    font-size: 0.93em;
  }
  .expected li p {
    grid-column: 1 / -1;
    overflow-wrap: anywhere;
  }
  @container (max-width: 620px) {
    .upload-layout {
      flex: 1 0 auto;
      flex-direction: column;
    }
    .dropzone {
      flex: 1 0 auto;
      padding: 16px 12px;
    }
    .expected {
      flex: none;
    }
  }
`;
