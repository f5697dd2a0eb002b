/** How many added, dropped, changed or swapped letters turn `a` into `b`; Infinity if it takes more than `most`. */
export function editDistance(a: string, b: string, most: number): number {
  for (let edits = Math.abs(a.length - b.length); edits <= most; edits++) {
    if (isWithin(a, b, edits, 0, 0)) return edits;
  }
  return Infinity;
}

/** Tries each edit at the first difference. For one or two edits that is far quicker than the usual table. */
function isWithin(a: string, b: string, edits: number, i: number, j: number): boolean {
  while (i < a.length && a[i] === b[j]) {
    i++;
    j++;
  }
  if (i >= a.length && j >= b.length) return true;
  if (edits === 0) return false;
  const goOn = (skipA: number, skipB: number): boolean => isWithin(a, b, edits - 1, i + skipA, j + skipB);
  return goOn(1, 1) || goOn(1, 0) || goOn(0, 1) || (a[i] === b[j + 1] && a[i + 1] === b[j] && goOn(2, 2));
}
