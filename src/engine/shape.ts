import { editDistance } from './edit-distance.js';

// Checks the shape of what comes from outside: schemas, options, recipes, drafts and the host's replies.

/** The first part of a value that does not fit. `reason` is for a developer, so it is not translated. */
export interface Mismatch {
  path: string;
  reason: string;
}

export type Shape = (value: unknown, path: string) => Mismatch | undefined;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isText = (value: unknown): value is string => typeof value === 'string';

/** `expected` completes "must be". */
export function fits(expected: string, test: (value: unknown) => boolean): Shape {
  return (value, path) => (test(value) ? undefined : { path, reason: `must be ${expected}.` });
}

/** The same shape, with one description for whatever does not fit it. */
export function described(expected: string, shape: Shape): Shape {
  return (value, path) => {
    const mismatch = shape(value, path);
    return mismatch && { path: mismatch.path, reason: `must be ${expected}.` };
  };
}

export const anything: Shape = () => undefined;
export const text = fits('a string', isText);
export const filledText = fits('a string that is not empty', (value) => isText(value) && value.trim() !== '');
export const flag = fits('true or false', (value) => typeof value === 'boolean');
export const callable = fits('a function', (value) => typeof value === 'function');
export const textPair = fits(
  'two strings',
  (value) => Array.isArray(value) && value.length === 2 && value.every(isText),
);
const record = fits('an object', isRecord);
const array = fits('an array', Array.isArray);

export function whole(least: number): Shape {
  return fits(
    `a whole number from ${least}`,
    (value) => Number.isSafeInteger(value) && Number(value) >= least,
  );
}

export function oneOf(...values: unknown[]): Shape {
  const names = values.map((value) => (isText(value) ? `"${value}"` : String(value)));
  const expected = [names.slice(0, -1).join(', '), names.at(-1)].filter(Boolean).join(' or ');
  return fits(expected, (value) => values.includes(value));
}

/** One of some known names. For another, it offers the nearest. `what` completes "is not". */
export function nameAmong(what: string, known: readonly string[]): Shape {
  return (name, path) => {
    if (known.includes(name as string)) return undefined;
    const given = String(name).toLowerCase().replace(/[-_ ]/g, '');
    const distances = known.map((each) => editDistance(given, each.toLowerCase(), given.length > 2 ? 2 : 1));
    const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
    const advice =
      least < Infinity
        ? `Did you mean "${known[distances.indexOf(least)]}"?`
        : `Use one of: ${known.join(', ')}.`;
    return { path, reason: `"${String(name)}" is not ${what}. ${advice}` };
  };
}

export function either(...shapes: Shape[]): Shape {
  return (value, path) =>
    shapes.some((shape) => !shape(value, path))
      ? undefined
      : { path, reason: 'has none of the allowed forms.' };
}

export function optional(shape: Shape): Shape {
  return (value, path) => (value === undefined ? undefined : shape(value, path));
}

export function firstMismatch<T>(
  parts: Iterable<T>,
  check: (part: T) => Mismatch | undefined,
): Mismatch | undefined {
  for (const part of parts) {
    const mismatch = check(part);
    if (mismatch) return mismatch;
  }
  return undefined;
}

export function listOf(shape: Shape): Shape {
  return (value, path) =>
    Array.isArray(value)
      ? firstMismatch(value.keys(), (at) => shape(value[at], `${path}[${at}]`))
      : array(value, path);
}

export function recordOf(shape: Shape): Shape {
  return (value, path) =>
    isRecord(value)
      ? firstMismatch(Object.keys(value), (key) => shape(value[key], `${path}.${key}`))
      : record(value, path);
}

/** An object with these properties and no others but the `ignored`. One that is `undefined` counts as absent. */
export function objectWith(
  required: Record<string, Shape>,
  others: Record<string, Shape> = {},
  ignored: string[] = [],
): Shape {
  const shapes = new Map(Object.entries({ ...required, ...others }));
  const property = nameAmong('a property', [...shapes.keys()]);
  return (value, path) => {
    if (!isRecord(value)) return record(value, path);
    return firstMismatch(new Set([...Object.keys(value), ...shapes.keys()]), (key) => {
      const at = path ? `${path}.${key}` : key;
      if (value[key] === undefined)
        return Object.hasOwn(required, key) ? { path: at, reason: 'is missing.' } : undefined;
      const shape = shapes.get(key);
      if (shape) return shape(value[key], at);
      return ignored.includes(key) ? undefined : property(key, at);
    });
  };
}
