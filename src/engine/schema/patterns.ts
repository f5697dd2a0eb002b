/** In Unicode mode, as JSON Schema has it, unless the source only works without (`\-`, `\_`). */
export function toRegExp(source: string, flags = ''): RegExp {
  try {
    return new RegExp(source, `${flags}u`);
  } catch (error) {
    // Outside Unicode mode, \p{L} would quietly mean the letters "p{L}".
    if (/\\[pu]\{/i.test(source)) throw error;
    return new RegExp(source, flags);
  }
}

/** One piece of a date pattern: a run of one letter, such as `YYYY`, or text that stands for itself. */
export interface PatternPart {
  token?: string;
  literal: string;
}

export function splitDatePattern(pattern: string): PatternPart[] {
  const pieces = pattern.matchAll(/\[([^\]]*)\]|([A-SU-Za-z])\2*|[^]/g);
  return Array.from(pieces, ([piece, bracketed, letter]) =>
    letter ? { token: piece, literal: '' } : { literal: bracketed ?? piece },
  );
}
