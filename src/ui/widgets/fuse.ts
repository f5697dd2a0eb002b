// Loaded on demand, by choice-search.ts.
import Fuse from 'fuse.js/basic';

/** The positions of the texts that hold something like the query, the nearest first. */
export function similarTo(query: string, texts: string[]): number[] {
  const fuse = new Fuse(texts, { threshold: 0.34, ignoreLocation: true, ignoreDiacritics: true });
  return fuse.search(query).map(({ refIndex }) => refIndex);
}
