import type { PlainField } from '../schema/types.js';
import { fetched, isReadLater } from './readers.js';

/** Fetches the readers that these fields need. One at a time, since a worker may start again for each. */
export async function loadReaders(fields: PlainField[]): Promise<void> {
  for (const { type, country } of fields.filter(isReadLater)) {
    // A phone's country may be in a field of any type.
    if (type === 'country' || typeof country === 'object')
      fetched.country = (await import('./parts/country.js')).COUNTRY;
    if (type === 'phone') fetched.phone = (await import('./parts/phone.js')).PHONE;
    else if (type !== 'country') Object.assign(fetched, (await import('./parts/small-types.js')).SMALL_TYPES);
  }
}
