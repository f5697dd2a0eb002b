import type { StartEngine } from '../worker/engine.js';
import type { Chunk, FileDelivery } from './api/results.js';
import type { Doubt } from './delivery/doubts.js';

/** What became of a payload among the environment's own receivers, such as an element's listeners. */
export interface Receipt {
  /** What they asked the import to wait for. */
  answers: unknown[];
  /** Why they cannot be said to have the rows. It can change after the call. */
  doubt?: Doubt;
  /** Set by the flow, to hear of such a change. */
  changed?: () => void;
}

/** What differs between the element, `createImporter` and `importFile`. */
export interface Environment {
  startEngine: StartEngine;
  /** Whether someone is looking, so that rows are worth showing while they are being checked. */
  isWatched: boolean;
  /** Hands a payload to whoever takes it besides `send` and `endpoint`. */
  deliver?(payload: Chunk | FileDelivery): Receipt;
  /** Whether the rows are wanted as a file when all is done. */
  isFormControl?(): boolean;
  /** Aborts when no file is wanted any more, where that can be known. */
  ended?: AbortSignal;
  /** Where matches are remembered. It may throw, as a blocked `localStorage` does. */
  storage?(): Pick<Storage, 'getItem' | 'setItem'>;
}
