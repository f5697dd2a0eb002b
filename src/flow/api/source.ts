import { PlainError } from '../../engine/plain-error.js';
import type { Task } from '../../engine/task.js';
import { httpError } from '../http.js';
import { sizeOf } from '../size.js';
import { causedBy } from './import-error.js';

/** A string is the text of the table itself; an address must be a `URL`. */
export type Source = File | Blob | URL | Response | string;

/** A download is gathered into blobs of about this size, which a browser may keep on disk. */
const PIECE = 2 ** 23;

/** `name` is for a source that has none. */
export async function fileFrom(source: Source, name: string, maxSize: number, task: Task): Promise<File> {
  const file = await asFile(source, name, maxSize, task);
  refuseAbove(maxSize, file.size);
  return file;
}

async function asFile(source: Source, name: string, maxSize: number, task: Task): Promise<File> {
  if (typeof source === 'string') return new File([source], name);
  // By tag rather than instanceof, which fails for objects from another frame.
  switch (Object.prototype.toString.call(source).slice(8, -1)) {
    case 'File':
      return source as File;
    case 'Blob':
      return new File([source as Blob], name);
    case 'URL':
    case 'Response':
      return download(source as URL | Response, name, maxSize, task);
    default:
      throw new PlainError('unsupported-format', 'error.notASource');
  }
}

async function download(source: URL | Response, name: string, maxSize: number, task: Task): Promise<File> {
  try {
    const response = 'href' in source ? await fetch(source, { signal: task.signal }) : source;
    if (!response.ok) throw await httpError(response);
    return new File(await readBody(response, maxSize, task), nameOf(response) || name);
  } catch (error) {
    if (error instanceof PlainError || task.signal.aborted) throw error;
    throw causedBy(error, 'download-failed', { key: 'error.downloadFailed' });
  }
}

async function readBody(response: Response, maxSize: number, task: Task): Promise<Blob[]> {
  const reader = response.body?.getReader();
  if (!reader) return [];
  const stop = (): void => void reader.cancel().catch(() => undefined);
  const declared = Number(response.headers.get('content-length'));
  const blobs: Blob[] = [];
  let parts: BlobPart[] = [];
  let size = 0;
  task.signal.addEventListener('abort', stop);
  try {
    refuseAbove(maxSize, declared);
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      size += part.value.length;
      refuseAbove(maxSize, size);
      parts.push(part.value);
      if (size > (blobs.length + 1) * PIECE) {
        blobs.push(new Blob(parts));
        parts = [];
      }
      // A compressed transfer declares fewer bytes than arrive.
      task.progress(size, size <= declared ? declared : 0);
    }
    task.signal.throwIfAborted();
    return [...blobs, new Blob(parts)];
  } finally {
    task.signal.removeEventListener('abort', stop);
    stop();
  }
}

function nameOf({ url, headers }: Response): string {
  const disposition = headers.get('content-disposition') ?? '';
  // `filename` is only the fallback for clients that cannot read `filename*`.
  const declared =
    /filename\*\s*=\s*"?(?:utf-8'[\w-]*')?([^";']+)(?:[";]|$)/i.exec(disposition) ??
    /filename\s*=\s*(?:"([^"]+)"|([^";]+))/i.exec(disposition);
  const name =
    declared?.[1] ?? declared?.[2] ?? (/^https?:/.test(url) ? new URL(url).pathname.split('/').at(-1) : '');
  if (!name) return '';
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

function refuseAbove(limit: number, size: number): void {
  if (size <= limit) return;
  throw new PlainError('file-too-large', 'error.fileTooLarge', { limit: sizeOf(limit) });
}

export function withoutExtension(name: string): string {
  return name.replace(/\.\w{1,5}$/, '');
}
