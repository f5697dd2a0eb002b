const MOST = 10_000;

/** Spares slow work on texts that repeat. */
export function remembered<T>(work: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (known.has(text)) return known.get(text) as T;
    if (known.size === MOST) known.clear();
    // A copy, since a slice would keep its whole block in memory.
    const own = ` ${text}`.slice(1);
    const result = work(own);
    known.set(own, result);
    return result;
  };
}
