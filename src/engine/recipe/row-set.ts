/** Row numbers in rising order; a pair stands for a whole run, both ends included. */
export type RowSet = (number | [number, number])[];

const firstOf = (run: RowSet[number]): number => (typeof run === 'number' ? run : run[0]);
const lastOf = (run: RowSet[number]): number => (typeof run === 'number' ? run : run[1]);

/** `rows` must rise. */
export function toRowSet(rows: Iterable<number>): RowSet {
  const set: RowSet = [];
  for (const row of rows) {
    const run = set.at(-1);
    if (run === undefined || lastOf(run) !== row - 1) set.push(row);
    else if (typeof run === 'number') set[set.length - 1] = [run, row];
    else run[1] = row;
  }
  return set;
}

export function* runsOf(set: RowSet): Generator<[number, number]> {
  for (const run of set) yield [firstOf(run), lastOf(run)];
}

export function countRows(set: RowSet): number {
  return set.reduce<number>((count, run) => count + lastOf(run) - firstOf(run) + 1, 0);
}

export function hasRow(set: RowSet, row: number): boolean {
  let low = 0;
  let high = set.length - 1;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    if (row < firstOf(set[middle])) high = middle - 1;
    else if (row > lastOf(set[middle])) low = middle + 1;
    else return true;
  }
  return false;
}

/** Whether any row from `first` to `last` might be in the set: a cheap way to pass over a whole block. */
export function reaches(set: RowSet, first: number, last: number): boolean {
  return set.length > 0 && firstOf(set[0]) <= last && lastOf(set[set.length - 1]) >= first;
}

export function unite(sets: RowSet[]): RowSet {
  const runs = sets.flatMap((set) => [...runsOf(set)]).sort((a, b) => a[0] - b[0]);
  const united: [number, number][] = [];
  for (const run of runs) {
    const previous = united.at(-1);
    if (previous && run[0] <= previous[1] + 1) previous[1] = Math.max(previous[1], run[1]);
    else united.push(run);
  }
  return united.map((run) => (run[0] === run[1] ? run[0] : run));
}

export function isRowSet(value: unknown): value is RowSet {
  if (!Array.isArray(value)) return false;
  let previous = 0;
  return value.every((run: unknown) => {
    const ends: unknown[] = Array.isArray(run) ? run : [run, run];
    if (ends.length !== 2 || !ends.every(Number.isSafeInteger)) return false;
    const [first, last] = ends as number[];
    const rises = previous < first && first <= last;
    previous = last;
    return rises;
  });
}
