import { editDistance } from '../edit-distance.js';
import { addTo, UNSPACED } from './text.js';

const SHORTEST = 4;
const LONGEST = 60;
/** From this length on, a word can bear two slips and still be itself. */
const LONG = 10;
const VOWELS = /^[aeiouyаеиоя]+$/;
/** Letters that lie side by side on the keyboard, or sound alike. */
const NEIGHBOURS = 'qwertyuiop asdfghjkl zxcvbnm zsck';
const NEGATIONS = /^(in|un|im|ir|il|a|de|dis|non|not|no|nie|не)$/;

/**
 * Finds the names that a text is a misspelling of: the nearest, and more than one only where they are equally near.
 * Texts and names come squashed.
 */
export function typoFinder(names: Iterable<string>): (text: string) => string[] {
  const shelves = new Map<string, { name: string; letters: number }[]>();
  for (const name of names) addTo(shelves, shelfOf(name, name.length), { name, letters: letterSet(name) });

  return (text) => {
    if (text.length < SHORTEST || text.length > LONGEST || UNSPACED.test(text)) return [];
    const allowed = text.length < LONG ? 1 : 2;
    const letters = letterSet(text);
    const near = new Map<string, number>();
    for (let length = text.length - allowed; length <= text.length + allowed; length++) {
      for (const { name, letters: others } of shelves.get(shelfOf(text, length)) ?? []) {
        if (exceeds(letters & ~others, allowed) || exceeds(others & ~letters, allowed)) continue;
        const slips = editDistance(text, name, allowed);
        if (slips <= allowed && !isAnotherWord(text, name)) near.set(name, slips);
      }
    }
    const fewest = Math.min(...new Set(near.values()));
    return [...near.keys()].filter((name) => near.get(name) === fewest);
  };
}

/** Whether two words are a single slip apart. */
export function isSlip(a: string, b: string): boolean {
  return a.length > SHORTEST && editDistance(a, b, 1) <= 1 && !isAnotherWord(a, b);
}

/** Different numbers and signs are never a typo, so such names are not even compared. */
function shelfOf(text: string, length: number): string {
  return `${length} ${text.replace(/\p{L}/gu, '')}`;
}

function letterSet(text: string): number {
  let bits = 0;
  for (let at = 0; at < text.length; at++) bits |= 1 << (text.charCodeAt(at) % 32);
  return bits;
}

function exceeds(bits: number, most: number): boolean {
  for (let dropped = 0; dropped < most; dropped++) bits &= bits - 1;
  return bits !== 0;
}

/** People seldom mistype the first letter, and a changed letter easily makes another word (shipped, skipped). */
function isAnotherWord(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  if (long.endsWith(short)) return NEGATIONS.test(long.slice(0, -short.length));
  const sameLetters = [...a].sort().join('') === [...b].sort().join('');
  if (sameLetters) return false;
  if (a[0] !== b[0] || long.length < 5) return true;
  if (a.length !== b.length || a.length >= LONG) return false;
  const at = [...a].findIndex((letter, index) => letter !== b[index]);
  const pair = a[at] + b[at];
  return (
    a.length < 6 || !(VOWELS.test(pair) || NEIGHBOURS.includes(pair) || NEIGHBOURS.includes(b[at] + a[at]))
  );
}
