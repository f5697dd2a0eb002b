import type { Choice } from './choice-list.js';

/** Anything shorter is like too many things. */
const SHORTEST_MISSPELLING = 3;

const folded = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** Those that hold every word of the query: first by their text's start, then by their text, then by detail. */
export function search<T>(choices: Choice<T>[], query: string): Choice<T>[] {
  const whole = folded(query).trim();
  if (!whole) return choices;
  const words = whole.split(/\s+/);
  const ranks: Choice<T>[][] = [[], [], [], []];
  for (const choice of choices) {
    const text = folded(choice.text);
    // DE is Germany's code before it is the start of Denmark.
    if (choice.detail === query.trim()) ranks[0].push(choice);
    else if (text.startsWith(whole)) ranks[text === whole ? 0 : 1].push(choice);
    else if (words.every((word) => text.includes(word))) ranks[2].push(choice);
    else if (words.every((word) => `${text} ${folded(choice.detail ?? '')}`.includes(word)))
      ranks[3].push(choice);
  }
  return ranks.flat();
}

/** For a query that `search` finds nothing for: the choices that it may be a misspelling of. */
export async function searchLoosely<T>(choices: Choice<T>[], query: string): Promise<Choice<T>[]> {
  const word = query.trim();
  if (word.length < SHORTEST_MISSPELLING || choices.length === 0) return [];
  // The list is still of use without it.
  const fuse = await import('./fuse.js').catch(() => undefined);
  return (
    fuse
      ?.similarTo(
        word,
        choices.map(({ text }) => text),
      )
      .map((at) => choices[at]) ?? []
  );
}
