import { PlainError } from '../../engine/plain-error.js';
import { readOptionsShape } from '../../engine/read/options-shape.js';
import type { ReadOptions } from '../../engine/read/options.js';
import type { SchemaInput } from '../../engine/schema/infer.js';
import {
  callable,
  either,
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
import type { Hooks } from './hooks.js';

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
  /** Whose dates and numbers to assume where the file does not say. */
  locale?: string;
  /** The language of messages. Default: English. */
  lang?: string;
  /** The host's own texts, by key. */
  messages?: Messages;
  read?: ReadOptions;
  hooks?: Hooks;
  /** Rows in one call of a column or row hook. Default: 1000. */
  batchSize?: number;
  /** Milliseconds that the host's checks may take for one batch. Default: 30,000. */
  hookTimeout?: number;
  /** The host's own, handed to its hooks. */
  metadata?: unknown;
  mapping?: MappingPreset;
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

export type HeaderSource =
  Record<string, string> | (() => Record<string, string> | Promise<Record<string, string>>);

/** The options that only matter where there is a user. */
export interface SessionOptions {
  skipSureSteps?: boolean;
  /** The namespace under which confirmed matches are kept. */
  remember?: string;
  /** Saves the user's work as it goes; a string is the namespace. */
  drafts?: string | DraftOptions;
  /** Default: `'rows'`. */
  delivery?: 'rows' | 'file';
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

const draftStore = fits((store) =>
  ['get', 'set', 'remove'].every(
    (name) => typeof (Object(store) as Record<string, unknown>)[name] === 'function',
  ),
);

const column = either(text, whole(0));

const locale = fits((value) => {
  try {
    return typeof value === 'string' && Intl.getCanonicalLocales(value).length > 0;
  } catch {
    return false;
  }
});

/** Each option's shape, and the same in words for the developer. */
const SHAPES: Record<Exclude<keyof FlowOptions, 'schema' | 'metadata'>, [Shape, string]> = {
  chunkSize: [whole(1), 'a whole number from 1'],
  invalidRows: [oneOf('block', 'exclude', 'include'), '"block", "exclude" or "include"'],
  includeUnmatched: [flag, 'true or false'],
  locale: [locale, 'a language tag such as "en-GB"'],
  lang: [text, 'a language tag such as "de"'],
  messages: [
    recordOf(
      either(text, objectWith({ other: text }, { zero: text, one: text, two: text, few: text, many: text })),
    ),
    'a text, or texts by plural form with at least "other"',
  ],
  read: [readOptionsShape, 'one of the read options, with a value of its kind'],
  hooks: [
    objectWith(
      {},
      {
        transforms: recordOf(callable),
        validators: recordOf(callable),
        columns: recordOf(callable),
        rows: callable,
        matchColumns: callable,
        describeFix: callable,
      },
    ),
    'a function under a known hook name',
  ],
  batchSize: [whole(1), 'a whole number from 1'],
  hookTimeout: [whole(1), 'a whole number of milliseconds'],
  mapping: [
    recordOf(either(column, listOf(column), oneOf(null))),
    'a column name or position, a list of them, or null',
  ],
  matchThreshold: [
    fits((value) => typeof value === 'number' && value >= 0 && value <= 1),
    'a number from 0 to 1',
  ],
  allowCustomFields: [flag, 'true or false'],
  maxFileSize: [whole(1), 'a whole number of bytes'],
  maxRows: [whole(1), 'a whole number from 1'],
  skipSureSteps: [flag, 'true or false'],
  drafts: [
    either(
      text,
      objectWith({ namespace: text }, { store: draftStore, maxAge: whole(1), maxFileSize: whole(0) }),
    ),
    'a namespace, or { namespace, store, maxAge, maxFileSize }',
  ],
  delivery: [oneOf('rows', 'file'), '"rows" or "file"'],
  sendTimeout: [either(whole(1), oneOf(Infinity)), 'a whole number of milliseconds'],
  concurrency: [whole(1), 'a whole number from 1'],
  endpoint: [text, 'an address'],
  headers: [either(recordOf(text), callable), 'an object of texts, or a function that gives one'],
  credentials: [oneOf('omit', 'same-origin', 'include'), '"omit", "same-origin" or "include"'],
  remember: [text, 'a name to keep the matches under'],
};

export function checkOptions(options: FlowOptions): void {
  for (const [name, [shape, expected]] of Object.entries(SHAPES)) {
    const path = optional(shape)(options[name as keyof FlowOptions], name);
    if (path === undefined) continue;
    throw new PlainError('invalid-option', 'error.invalidSchema', { detail: `${path} must be ${expected}.` });
  }
}
