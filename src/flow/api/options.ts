import type { Existing } from '../../engine/check/host/existing.js';
import { PlainError } from '../../engine/plain-error.js';
import { readOptionsShape, type ReadOptions } from '../../engine/read/options.js';
import type { EmptyCells, SchemaInput } from '../../engine/schema/infer.js';
import {
  anything,
  callable,
  described,
  either,
  firstMismatch,
  fits,
  flag,
  listOf,
  objectWith,
  oneOf,
  optional,
  recordOf,
  text,
  whole,
  type Shape,
} from '../../engine/shape.js';
import type { Messages } from '../../i18n/message.js';
import type { Preset } from '../presets/preset.js';
import type { Hooks } from './hooks.js';
import type { Chunk, FileDelivery, Row } from './results.js';

/** For each field key: a column's name or position, several to merge, or `null` for none. */
export type MappingPreset = Record<string, string | number | (string | number)[] | null>;

export type InvalidRows = 'block' | 'exclude' | 'include';

/** The options that the element and `importFile` share. */
export interface DataOptions<S = SchemaInput> {
  schema: S;
  /** Default: 1000. */
  chunkSize?: number;
  /** Default: `'block'`. */
  invalidRows?: InvalidRows;
  includeUnmatched?: boolean;
  /** With `'omit'`, an empty cell is absent from its row. Default: `'null'`. */
  emptyCells?: EmptyCells;
  /** Whose dates and numbers to assume where the file does not say. */
  locale?: string;
  /** The language of messages. Default: English. */
  lang?: string;
  /** The host's own texts, by key. */
  messages?: Messages;
  read?: ReadOptions;
  hooks?: Hooks;
  /** Rows in one call of a column or row hook, and texts in one of a lookup. Default: 1000. */
  batchSize?: number;
  /** Milliseconds that the host's checks may take for one batch. Default: 30,000. */
  hookTimeout?: number;
  /** The host's own, handed to its hooks. */
  metadata?: unknown;
  mapping?: MappingPreset;
  /** From an earlier `import-done`; or several, among which the file's headers choose. */
  preset?: Preset | readonly Preset[];
  /** Takes several files, a zip of tables or several sheets, in turn. */
  multiple?: boolean;
  /** A list lets the user choose. Default: `'update'`, where the schema has a `key` and records can be found. */
  existing?: Existing | readonly Existing[];
  /** Where to POST keys to find existing records, in place of `hooks.findExisting`. */
  existingUrl?: string;
  /** What an empty cell does to an existing record. Default: `'keep'`. */
  blanks?: 'keep' | 'clear';
  /** The least confidence, 0 to 1, at which a column is suggested. */
  matchThreshold?: number;
  allowCustomFields?: boolean;
  /** In bytes. */
  maxFileSize?: number;
  maxRows?: number;
}

/** Values are JSON, but for a draft's file, which is a `Blob`. `expiresAt` is in milliseconds since 1970. */
export interface DraftStore {
  get(key: string): unknown;
  set(key: string, value: unknown, expiresAt: number): unknown;
  remove(key: string): unknown;
}

export interface DraftOptions {
  namespace: string;
  /** Default: IndexedDB. */
  store?: DraftStore;
  /** Milliseconds from the last change. Default: seven days. */
  maxAge?: number;
  /** A larger file is not kept, and is asked for again. Default: 200 MB. */
  maxFileSize?: number;
}

type HeaderList = Record<string, string> | Headers;

export type HeaderSource = HeaderList | (() => HeaderList | Promise<HeaderList>);

/** The options that only matter where there is a user. */
export interface SessionOptions<R = Row> {
  /** Takes each chunk. The next one waits for what it returns, which may be a `Response`. */
  send?(this: void, chunk: Chunk<R>, context: { signal: AbortSignal }): unknown;
  /** The same under `delivery: 'file'`. */
  sendFile?(this: void, delivery: FileDelivery, context: { signal: AbortSignal }): unknown;
  skipSureSteps?: boolean;
  /** The namespace under which confirmed matches are kept. */
  remember?: string;
  /** Saves the user's work as it goes; a string is the namespace. */
  drafts?: string | DraftOptions;
  /** Default: `'rows'`. */
  delivery?: 'rows' | 'file' | 'download';
  /** Milliseconds that the host may take for one chunk. Default: 30,000. */
  sendTimeout?: number;
  /** How many chunks may be unanswered at once. Default: 1. */
  concurrency?: number;
  /** Where to POST each chunk. */
  endpoint?: string;
  /** For those requests. A function is called before each attempt. */
  headers?: HeaderSource;
  credentials?: RequestCredentials;
}

export interface FlowOptions extends Partial<DataOptions>, SessionOptions {}

const draftStore = fits('a store', (store) =>
  ['get', 'set', 'remove'].every(
    (name) => typeof (Object(store) as Record<string, unknown>)[name] === 'function',
  ),
);

const existing = oneOf('update', 'skip', 'update-only');
const column = either(text, whole(0));
const plural = objectWith({ other: text }, { zero: text, one: text, two: text, few: text, many: text });

const locale = fits('a language tag such as "en-GB"', (value) => {
  try {
    return typeof value === 'string' && Intl.getCanonicalLocales(value).length > 0;
  } catch {
    return false;
  }
});

const hooks = objectWith(
  {},
  {
    transforms: recordOf(callable),
    validators: recordOf(callable),
    lookups: recordOf(callable),
    columns: recordOf(callable),
    rows: callable,
    readFile: callable,
    matchColumns: callable,
    describeFix: callable,
    findExisting: callable,
  },
);

const SHAPES: Record<Exclude<keyof FlowOptions, 'schema' | 'metadata'>, Shape> = {
  chunkSize: whole(1),
  invalidRows: oneOf('block', 'exclude', 'include'),
  includeUnmatched: flag,
  emptyCells: oneOf('null', 'omit'),
  locale,
  lang: described('a language tag such as "de"', text),
  messages: described(
    'a text, or texts by plural form with at least "other"',
    recordOf(either(text, plural)),
  ),
  read: described('one of the read options, with a value of its kind', readOptionsShape),
  hooks: described('a function under a known hook name', hooks),
  batchSize: whole(1),
  hookTimeout: described('a whole number of milliseconds', whole(1)),
  mapping: described(
    'a column name or position, a list of them, or null',
    recordOf(either(column, listOf(column), oneOf(null))),
  ),
  preset: anything,
  multiple: flag,
  existing: described(
    '"update", "skip" or "update-only", or a list of them',
    either(existing, (list, path) =>
      listOf(existing)(Array.isArray(list) && list.length === 0 ? 0 : list, path),
    ),
  ),
  existingUrl: described('an address', text),
  blanks: oneOf('keep', 'clear'),
  matchThreshold: fits(
    'a number from 0 to 1',
    (value) => typeof value === 'number' && value >= 0 && value <= 1,
  ),
  allowCustomFields: flag,
  maxFileSize: described('a whole number of bytes', whole(1)),
  maxRows: whole(1),
  skipSureSteps: flag,
  drafts: described(
    'a namespace, or { namespace, store, maxAge, maxFileSize }',
    either(
      text,
      objectWith({ namespace: text }, { store: draftStore, maxAge: whole(1), maxFileSize: whole(0) }),
    ),
  ),
  delivery: oneOf('rows', 'file', 'download'),
  send: callable,
  sendFile: callable,
  sendTimeout: described('a whole number of milliseconds', either(whole(1), oneOf(Infinity))),
  concurrency: whole(1),
  endpoint: described('an address', text),
  headers: described('an object of texts, or a function that gives one', either(recordOf(text), callable)),
  credentials: oneOf('omit', 'same-origin', 'include'),
  remember: described('a name to keep the matches under', text),
};

export function checkOptions(options: FlowOptions): void {
  const mismatch = firstMismatch(Object.entries(SHAPES), ([name, shape]) =>
    optional(shape)(options[name as keyof FlowOptions], name),
  );
  if (mismatch)
    throw new PlainError('invalid-option', 'error.invalidSchema', {
      detail: `${mismatch.path} ${mismatch.reason}`,
    });
}
