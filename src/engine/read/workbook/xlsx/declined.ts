/** The file has something that this reader does not know for certain, so it is left to SheetJS. */
export class Declined extends Error {}

export function declineUnless(isKnown: unknown): asserts isKnown {
  if (!isKnown) throw new Declined();
}
