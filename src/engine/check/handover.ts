import type { RowSet } from '../recipe/row-set.js';

/** The host's refusal of a row. It stands until an operation from number `after` on edits or accepts the row. */
export interface Rejection {
  row: number;
  field?: string;
  message: string;
  after: number;
}

/** What has become of the rows that went to the host. */
export interface Handover {
  /** Accepted, or not yet answered for. */
  sent: RowSet;
  rejected: Rejection[];
}
