import type { StartEngine } from '../worker/engine.js';
import type { Configuration } from './configuration.js';
import type { Connection } from './connection.js';
import type { HostFunctions } from './host-functions.js';
import type { Chunk, FileDelivery } from './results.js';
import type { Setup } from './setup.js';
import type { Store } from './store.js';

/** What differs between the element and `importFile`. */
export interface Surroundings {
  startEngine: StartEngine;
  /** Whether someone is looking, so that rows are worth showing while they are being checked. */
  isWatched: boolean;
  /** Hands a chunk or the file to the host, and gives the answers to wait for. */
  deliver(parcel: Chunk | FileDelivery, signal: AbortSignal): unknown[];
  /** Whether the rows are wanted as a file when all is done. */
  isFormControl?(): boolean;
  /** Where matches are remembered. It may throw, as a blocked `localStorage` does. */
  storage?(): Pick<Storage, 'getItem' | 'setItem'>;
}

/** What the stages of one flow share. */
export interface Context {
  readonly store: Store;
  readonly engine: Connection;
  readonly host: HostFunctions;
  readonly surroundings: Surroundings;
  readonly configuration: Configuration;
  /** As it is at the moment of asking. */
  readonly setup: Setup;
}
