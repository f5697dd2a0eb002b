import { css, unsafeCSS } from 'lit';

/** The host's `--csv-importer-*` properties come before a preset's values, and those before the defaults. */
const colours = css`
  :host {
    display: block;
    height: clamp(640px, 90svh, 900px);
  }
  :host([presentation='modal']),
  :host([presentation='drawer']) {
    display: inline-block;
    height: auto;
  }
  :host([color-scheme='light']) .root {
    color-scheme: light;
  }
  :host([color-scheme='dark']) .root {
    color-scheme: dark;
  }
  :host([color-scheme='auto']) .root {
    color-scheme: light dark;
  }
  /* Of what a page hands down, only its font and its scheme are wanted. */
  .root {
    all: initial;
    display: block;
    height: 100%;
    color: var(--text);
    color-scheme: inherit;
    font-family: var(--csv-importer-font-family, inherit);
    font-size: var(--csv-importer-font-size, 14px);
    font-variant-numeric: tabular-nums;
    line-height: 1.45;
    visibility: inherit;

    --preset-accent: light-dark(#2757d6, #8fb0ff);
    --preset-surface: light-dark(#fff, #171a21);
    --preset-text: light-dark(#1b2130, #e7eaf0);
    --preset-radius: 6px;
    --line-share: 13%;

    --accent: var(--csv-importer-accent, var(--preset-accent));
    --on-accent: var(--csv-importer-on-accent, light-dark(#fff, #10141c));
    --link: var(--accent);
    --surface: var(--csv-importer-surface, var(--preset-surface));
    --text: var(--csv-importer-text, var(--preset-text));
    --muted: color-mix(in srgb, var(--text) 74%, var(--surface));
    --error: var(--csv-importer-error, light-dark(#b8261c, #ff9c92));
    --warning: var(--csv-importer-warning, light-dark(#855300, #f2c05c));
    --success: var(--csv-importer-success, light-dark(#17703c, #74d69b));
    --line: var(--csv-importer-border, color-mix(in srgb, var(--text) var(--line-share), var(--surface)));
    --edge: color-mix(in srgb, var(--text) calc(var(--line-share) + 17%), var(--surface));
    --field-edge: color-mix(in srgb, var(--text) calc(var(--line-share) + 36%), var(--surface));
    --shade: color-mix(in srgb, var(--text) 3.5%, var(--surface));
    --tint: color-mix(in srgb, var(--accent) 8%, var(--surface));
    --radius: var(--csv-importer-radius, var(--preset-radius));
    --pad: 20px;
  }
  /* Any one colour will do for an accent: text on it, and text in it, are made legible. */
  @supports (color: light-dark(red, oklch(from red l c h))) {
    .root {
      --on-accent: var(
        --csv-importer-on-accent,
        oklch(from var(--accent) clamp(0, (0.58 - l) * 1000, 1) 0 0)
      );
      --link: light-dark(
        oklch(from var(--accent) min(l, 0.48) c h),
        oklch(from var(--accent) max(l, 0.78) c h)
      );
    }
  }
  :host([theme='soft']) .root {
    --preset-accent: light-dark(#0b6e69, #6fd3c9);
    --preset-surface: light-dark(#fdfcf9, #1c1b19);
    --preset-text: light-dark(#2a2622, #ece8e1);
    --preset-radius: 12px;
  }
  :host([theme='mono']) .root {
    --preset-accent: light-dark(#18181b, #f4f4f5);
    --preset-surface: light-dark(#fff, #111113);
    --preset-text: light-dark(#18181b, #f4f4f5);
    --preset-radius: 2px;
  }
  :host([theme='contrast']) .root {
    --preset-accent: light-dark(#0033b3, #a8c4ff);
    --preset-surface: light-dark(#fff, #000);
    --preset-text: light-dark(#000, #fff);
    --line-share: 48%;
  }
  @media (forced-colors: active) {
    [aria-pressed='true'],
    [aria-selected='true'],
    [aria-current] .badge,
    .is-header {
      outline: 2px solid Highlight !important;
      outline-offset: -2px;
    }
    .root :is(select, progress[value]) {
      appearance: auto;
    }
    [aria-disabled='true'] {
      color: GrayText;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    * {
      animation: none !important;
      transition: none !important;
    }
  }
`;

/** A variable that is `initial` takes its fallback, and one that is empty hides it. The page's scheme cannot be told. */
const switches = css`
  .root {
    --light: initial;
    --dark: var(--nothing,);
    color-scheme: light;
  }
  :host([color-scheme='dark']) .root {
    --light: var(--nothing,);
    --dark: initial;
  }
  @media (prefers-color-scheme: dark) {
    :host([color-scheme='auto']) .root {
      --light: var(--nothing,);
      --dark: initial;
    }
  }
`;

/** Safari has no `light-dark()` before 17.5, and would be left with no colours at all. */
export const theme =
  globalThis.CSS?.supports('color', 'light-dark(red, red)') === false
    ? unsafeCSS(
        colours.cssText.replace(/light-dark\((#\w+), ?(#\w+)\)/g, 'var(--light,$1) var(--dark,$2)') +
          switches.cssText,
      )
    : colours;
