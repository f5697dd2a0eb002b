import { PlainError } from '../plain-error.js';

/** Refuses a schema. The words are for the developer who wrote it, so they are not translated. */
export function refuseSchema(path: string, reason: string): never {
  throw new PlainError('invalid-schema', 'error.invalidSchema', { detail: `${path}: ${reason}` });
}

function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let line = 0; line < from.length; line++) {
    const row = [line + 1];
    for (let column = 0; column < to.length; column++) {
      const change = from[line] === to[column] ? 0 : 1;
      row.push(Math.min(above[column] + change, above[column + 1] + 1, row[column] + 1));
    }
    above = row;
  }
  return above[to.length];
}

/** Refuses a name that is not among the known ones, and offers the nearest. */
export function checkName(path: string, name: unknown, what: string, known: readonly string[]): void {
  if (known.includes(name as string)) return;
  const given = String(name).toLowerCase().replace(/[-_ ]/g, '');
  let advice = `Use one of: ${known.join(', ')}.`;
  let nearest = Math.min(3, given.length / 2 + 1);
  for (const candidate of known) {
    const distance = editDistance(given, candidate.toLowerCase());
    if (distance >= nearest) continue;
    nearest = distance;
    advice = `Did you mean "${candidate}"?`;
  }
  refuseSchema(path, `"${String(name)}" is not ${what}. ${advice}`);
}
