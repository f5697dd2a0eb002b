import type { StartEngine } from '../worker/engine.js';
import type { Chunk, FileDelivery } from './api/results.js';

/** What differs between the element and `importFile`. */
export interface Environment {
  startEngine: StartEngine;
  /** Whether someone is looking, so that rows are worth showing while they are being checked. */
  isWatched: boolean;
  /** Hands a chunk or the file to the host, and gives the answers to wait for. */
  deliver(payload: Chunk | FileDelivery, signal: AbortSignal): unknown[];
  /** Whether the rows are wanted as a file when all is done. */
  isFormControl?(): boolean;
  /** Where matches are remembered. It may throw, as a blocked `localStorage` does. */
  storage?(): Pick<Storage, 'getItem' | 'setItem'>;
}
