import { compileTransform } from '../values/transforms.js';
import type { Reshape } from './recipe.js';

/** An empty text stays empty. Lengths count characters as `maxLength` does: an emoji is one. */
export function reshaper(reshape: Reshape): (text: string) => string {
  const change = changeOf(reshape);
  return (text) => text && change(text);
}

function changeOf(reshape: Reshape): (text: string) => string {
  switch (reshape.action) {
    case 'prefix':
      return (text) => reshape.text + text;
    case 'suffix':
      return (text) => text + reshape.text;
    case 'pad':
      return (text) => reshape.text.repeat(Math.max(0, reshape.length - [...text].length)) + text;
    case 'cut':
      return (text) => (text.length > reshape.length ? [...text].slice(0, reshape.length).join('') : text);
    default:
      return compileTransform({ type: reshape.action });
  }
}
