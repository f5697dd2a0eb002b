import { html, nothing, type TemplateResult } from 'lit';
import { callout } from '../../ui/widgets/callout.js';
import { checkbox, type Choices } from '../../ui/widgets/controls.js';
import type { Properties } from '../draft.js';
import { propertyOf, type Errors } from '../errors.js';
import { text } from '../texts.js';
import { removeButton } from './inputs.js';

/** What a view needs to edit a field, or the schema's own properties. */
export interface Editing {
  properties: Properties;
  errors: Errors;
  /** `undefined` removes a property. `focus` is the id of the control to go to once it is drawn. */
  patch: (changes: Properties, focus?: string) => void;
}

export interface FieldEditing extends Editing {
  /** The other fields, by id. */
  others: Choices<string>;
}

export function tick(
  { properties, patch }: Editing,
  name: 'required' | 'unique' | 'signed' | 'allowNew' | 'readOnly' | 'hidden',
): TemplateResult {
  return checkbox(text(`field.${name}`), properties[name] === true, (on) =>
    patch({ [name]: on || undefined }),
  );
}

/** The first error at this path or inside it. */
export function errorAt(errors: Errors, path: string): string | undefined {
  const inside = (other: string): boolean => other.startsWith(`${path}.`) || other.startsWith(`${path}[`);
  return (errors.get(path) ?? [...errors].find(([other]) => inside(other))?.[1])?.();
}

/** The properties that have no control: the valid ones are named, and the invalid ones can be removed. */
export function otherProperties({ properties, errors, patch }: Editing, shown: string[]): TemplateResult {
  const others = Object.keys(properties).filter((name) => !shown.includes(name));
  const kept = others.filter((name) => !errorAt(errors, name));
  const invalid = [...errors].filter(([path]) => !shown.includes(propertyOf(path)));
  return html`${invalid.map(([path, error]) => {
    const name = others.includes(path) ? path : propertyOf(path);
    return callout(
      'error',
      html`<b>${path}</b>: ${error()}`,
      removeButton(name, () => patch({ [name]: undefined })),
    );
  })}
  ${kept.length > 0 ? html`<small>${text('field.kept', { names: kept })}</small>` : nothing}`;
}
