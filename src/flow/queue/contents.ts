import type { Recipe } from '../../engine/recipe/recipe.js';
import type { Preset } from '../presets/preset.js';
import type { Item } from './items.js';

/** All of a queue that lasts over a reload. */
export interface Contents {
  /** By id. */
  items: Item[];
  files: Recipe['file'][];
  /** Of the finished imports, the latest first. */
  presets: Preset[];
  /** The files, by their place, and the rows that were kept of finished imports. */
  blobs: Map<string, Blob>;
}

export function noContents(): Contents {
  return { items: [], files: [], presets: [], blobs: new Map() };
}

export function fileOf({ blobs, files }: Contents, { file }: Item): File | undefined {
  return named(blobs, `${file}`, files[file].name);
}

export function formFileOf({ blobs }: Contents, { id, formName = '' }: Item): File | undefined {
  return named(blobs, `${id}.form`, formName);
}

/** A host's store may give back a blob for a file. */
function named(blobs: Contents['blobs'], key: string, name: string): File | undefined {
  const blob = blobs.get(key);
  if (blob && !('name' in blob)) blobs.set(key, new File([blob], name, { type: blob.type }));
  return blobs.get(key) as File | undefined;
}
