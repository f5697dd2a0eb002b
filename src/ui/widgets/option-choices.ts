import { typeOf } from '../../engine/schema/field-types.js';
import type { PlainField } from '../../engine/schema/types.js';
import { countryOptions } from '../../engine/values/countries/options.js';
import { t } from '../../i18n/translate.js';
import type { Choice } from './choice-list.js';

/** What a select, multiselect, boolean or country field can be; nothing for other fields. */
export function optionChoices({ type, options = [] }: PlainField): Choice<string>[] {
  if (typeOf({ type }).kind === 'boolean')
    return (['true', 'false'] as const).map((value) => ({ value, text: t(`values.${value}`) }));
  return (type === 'country' ? countryOptions(navigator.language) : options).map(
    ({ value, label = value }) => ({
      value,
      text: label,
      detail: label === value ? undefined : value,
    }),
  );
}
