// The readers that need no data, as one part of the engine.
import type { LaterReaders } from '../readers.js';
import { DECIMAL, LIMITED_NUMBER } from './decimal.js';
import { DURATION } from './duration.js';
import { IBAN, UUID } from './identifiers.js';

export const SMALL_TYPES: LaterReaders = {
  decimal: DECIMAL,
  number: LIMITED_NUMBER,
  currency: LIMITED_NUMBER,
  duration: DURATION,
  iban: IBAN,
  uuid: UUID,
};
