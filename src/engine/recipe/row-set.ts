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

/** Calls `visit` for each of the rising `rows` that is in the set, with its position and the run that has it. */
export function eachIn(set: RowSet, rows: number[], visit: (at: number, run: number) => void): void {
  let run = 0;
  for (let end = set.length; run < end;) {
    const middle = (run + end) >>> 1;
    if (lastOf(set[middle]) < rows[0]) run = middle + 1;
    else end = middle;
  }
  for (let at = 0; at < rows.length && run < set.length && firstOf(set[run]) <= rows[rows.length - 1];) {
    if (rows[at] > lastOf(set[run])) run++;
    else if (rows[at++] >= firstOf(set[run])) visit(at - 1, run);
  }
}

/** For each run, what to take from one of its row numbers to get that row's place in the whole set. */
export function rankOffsets(set: RowSet): number[] {
  let before = 0;
  return set.map((run) => {
    const offset = firstOf(run) - before;
    before += lastOf(run) - firstOf(run) + 1;
    return offset;
  });
}

export function unite(sets: RowSet[]): RowSet {
  const [first, second] = sets;
  // Chunks are mostly accepted in order, and a long set need not be sorted again for each.
  if (
    sets.length === 2 &&
    first.length > 1 &&
    second.length > 0 &&
    lastOf(first[first.length - 1]) < firstOf(second[0])
  ) {
    return first.slice(0, -1).concat(unite([first.slice(-1), second]));
  }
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

/** The rows of `set` that are not in `others`. */
export function without(set: RowSet, others: RowSet): RowSet {
  const left: RowSet = [];
  let at = 0;
  for (const run of set) {
    const last = lastOf(run);
    for (let first = firstOf(run); first <= last;) {
      while (at < others.length && lastOf(others[at]) < first) at++;
      const end = at < others.length ? Math.min(last, firstOf(others[at]) - 1) : last;
      if (end >= first) left.push(end === first ? first : [first, end]);
      first = at < others.length && end < last ? lastOf(others[at]) + 1 : last + 1;
    }
  }
  return left;
}
