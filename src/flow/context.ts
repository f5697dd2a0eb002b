import type { Queue } from '../engine/queue.js';
import type { Configuration } from './configuration.js';
import type { Connection } from './connection.js';
import type { Environment } from './environment.js';
import type { HostFunctions } from './host/functions.js';
import type { Setup } from './host/setup.js';
import type { ReferredTable } from './references.js';
import type { Store } from './state/store.js';

/** What the steps of one flow share. */
export interface Context {
  readonly store: Store;
  readonly engine: Connection;
  readonly host: HostFunctions;
  readonly environment: Environment;
  readonly configuration: Configuration;
  /** The review step's actions take turns here. Checking and sending wait for it to be idle. */
  readonly reviewQueue: Queue;
  /** The tables of this queue or replay that others refer to. */
  tables: ReferredTable[];
  /** As it is at the moment of asking. */
  readonly setup: Setup;
}
