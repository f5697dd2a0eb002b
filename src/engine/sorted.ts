/** The first position that passes a test which, once passed, holds to the end; or else `end`. */
export function firstWhere(start: number, end: number, test: (position: number) => boolean): number {
  let low = start;
  let high = end;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** How many of the first `length` items of a rising list are less than `value`. */
export function countBelow(list: ArrayLike<number>, length: number, value: number): number {
  return firstWhere(0, length, (position) => list[position] >= value);
}
