import { PlainError } from '../../engine/plain-error.js';
import type { Task } from '../../engine/task.js';
import { ignore } from '../abortable.js';
import { httpError } from '../http.js';
import { fileOfRows } from '../sources/rows.js';
import {
  bytesOf,
  fileOfStream,
  isStream,
  refuseAbove,
  type ByteStream,
  type Intake,
} from '../sources/stream.js';
import { causedBy } from './import-error.js';

/** A string is the text of the table itself; an address must be a `URL`. An array has rows: objects, or arrays. */
export type Source =
  File | Blob | URL | Response | string | ArrayBuffer | ArrayBufferView | ByteStream | readonly object[];

/** Rather than instanceof, which fails for objects from another frame. */
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

const isRow = (value: unknown): boolean =>
  Array.isArray(value) || (tagOf(value) === 'Object' && !isStream(value));

/** A list of rows has no file, text or stream in it, and its cells are not all rows themselves. */
function isListOfSources(given: unknown): given is Source[] {
  return (
    Array.isArray(given) &&
    (given.some((item) => item !== null && item !== undefined && !isRow(item)) ||
      given.every((item) => Array.isArray(item) && item.length > 0 && item.every(isRow)))
  );
}

export function sourcesOf(given: Source | readonly Source[]): Source[] {
  const sources = isListOfSources(given) ? given : [given as Source];
  // A Node stream that fails before its turn would end the process. It tells its error when it is read.
  for (const source of sources)
    if (isStream(source)) (source as { on?(...args: unknown[]): void }).on?.('error', ignore);
  return sources;
}

/** `name` is for a source that has none. `ended` aborts when the file is no longer wanted. */
export async function fileFrom(
  source: Source,
  name: string,
  maxSize: number,
  task: Task,
  ended?: AbortSignal,
): Promise<File> {
  const file = await asFile(source, { name, maxSize, ended }, task);
  refuseAbove(maxSize, file.size);
  return file;
}

async function asFile(source: Source, intake: Intake, task: Task): Promise<File> {
  const { name } = intake;
  if (typeof source === 'string') return new File([source], name);
  if (ArrayBuffer.isView(source)) return new File([bytesOf(source)], name);
  if (Array.isArray(source) && (source.length === 0 || !isListOfSources(source)))
    return fileOfRows(source, name, task);
  switch (tagOf(source)) {
    case 'File':
      return source as File;
    case 'Blob':
    case 'ArrayBuffer':
      return new File([source as Blob], name);
    case 'URL':
    case 'Response':
      return failingAs('error.downloadFailed', download(source as URL | Response, intake, task), task);
  }
  if (!isStream(source)) throw new PlainError('unsupported-format', 'error.notASource');
  // Node's stream of a file knows it.
  const { path } = source as { path?: unknown };
  const own = typeof path === 'string' && path.split(/[\\/]/).at(-1);
  return failingAs('error.sourceFailed', fileOfStream(source, { ...intake, name: own || name }, task), task);
}

function failingAs(
  key: 'error.downloadFailed' | 'error.sourceFailed',
  file: Promise<File>,
  task: Task,
): Promise<File> {
  return file.catch((error: unknown) => {
    throw error instanceof PlainError || task.signal.aborted
      ? error
      : causedBy(error, 'download-failed', { key });
  });
}

async function download(source: URL | Response, intake: Intake, task: Task): Promise<File> {
  const response = 'href' in source ? await fetch(source, { signal: task.signal }) : source;
  if (!response.ok) throw await httpError(response);
  const name = nameOf(response) || intake.name;
  const declared = Number(response.headers.get('content-length'));
  return response.body
    ? fileOfStream(response.body, { ...intake, name }, task, declared)
    : new File([], name);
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

export function withoutExtension(name: string): string {
  return name.replace(/\.\w{1,5}$/, '');
}
