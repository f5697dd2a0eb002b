/** For a part of an import that its current step is sure to have. */
export function reached<T>(part: T | undefined): T {
  if (part === undefined) throw new Error('That step of the import has not been reached.');
  return part;
}
