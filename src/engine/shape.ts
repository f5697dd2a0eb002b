/** Gives the path of the first part of a value that does not fit, or nothing if all does. */
export type Shape = (value: unknown, path: string) => string | undefined;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function fits(test: (value: unknown) => boolean): Shape {
  return (value, path) => (test(value) ? undefined : path);
}

export const text = fits((value) => typeof value === 'string');
export const flag = fits((value) => typeof value === 'boolean');
export const callable = fits((value) => typeof value === 'function');

export function whole(least: number): Shape {
  return fits((value) => Number.isSafeInteger(value) && (value as number) >= least);
}

export function oneOf(...values: unknown[]): Shape {
  return fits((value) => values.includes(value));
}

export function either(...shapes: Shape[]): Shape {
  return (value, path) => (shapes.some((shape) => shape(value, path) === undefined) ? undefined : path);
}

export function optional(shape: Shape): Shape {
  return (value, path) => (value === undefined ? undefined : shape(value, path));
}

function firstMisfit<T>(parts: Iterable<T>, misfit: (part: T) => string | undefined): string | undefined {
  for (const part of parts) {
    const path = misfit(part);
    if (path !== undefined) return path;
  }
  return undefined;
}

export function listOf(shape: Shape): Shape {
  return (value, path) =>
    Array.isArray(value) ? firstMisfit(value.keys(), (at) => shape(value[at], `${path}[${at}]`)) : path;
}

export function recordOf(shape: Shape): Shape {
  return (value, path) =>
    isRecord(value) ? firstMisfit(Object.keys(value), (key) => shape(value[key], `${path}.${key}`)) : path;
}

/** An object with these properties and no others. */
export function objectWith(required: Record<string, Shape>, others: Record<string, Shape> = {}): Shape {
  const shapes = new Map(Object.entries(required));
  for (const [key, shape] of Object.entries(others)) shapes.set(key, optional(shape));
  return (value, path) => {
    if (!isRecord(value)) return path;
    return firstMisfit(new Set([...shapes.keys(), ...Object.keys(value)]), (key) => {
      const shape = shapes.get(key) ?? oneOf(undefined);
      return shape(value[key], `${path}.${key}`);
    });
  };
}

export const textPair = fits(
  (value) => Array.isArray(value) && value.length === 2 && value.every((part) => typeof part === 'string'),
);
