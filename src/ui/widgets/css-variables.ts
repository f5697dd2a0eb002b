import { noChange } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';

class CssVariables extends Directive {
  render(values: Record<string, string>): unknown {
    return values && noChange;
  }

  override update({ element }: ElementPart, [values]: [Record<string, string>]): unknown {
    for (const [name, value] of Object.entries(values))
      (element as HTMLElement).style.setProperty(`--${name}`, value);
    return noChange;
  }
}

/** Sets custom properties without a `style` attribute, which a strict style policy would block. */
export const cssVariables = directive(CssVariables);
