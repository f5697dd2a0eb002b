import type { DraftStore } from '../api/options.js';

const DATABASE = 'csv-importer';
const TABLE = 'drafts';

interface Entry {
  value: unknown;
  expiresAt: number;
}

function open(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE, 1);
    request.onupgradeneeded = () =>
      request.result.createObjectStore(TABLE).createIndex('expiresAt', 'expiresAt');
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error('IndexedDB is not available.'));
  });
}

/** A connection is never left open, where it would block another tab or the clearing of site data. */
async function transact<T>(
  mode: IDBTransactionMode,
  work: (table: IDBObjectStore) => IDBRequest<T>,
): Promise<T> {
  const database = await open();
  return new Promise<T>((resolve, reject) => {
    const transaction = database.transaction(TABLE, mode);
    const request = work(transaction.objectStore(TABLE));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error ?? new Error('The write was refused.'));
  }).finally(() => database.close());
}

/** Also takes away what has expired under keys that nobody asks for any more. */
function sweep(table: IDBObjectStore): void {
  const expired = table.index('expiresAt').getAllKeys(IDBKeyRange.upperBound(Date.now()));
  expired.onsuccess = () => expired.result.forEach((key) => table.delete(key));
}

export const indexedDbStore: DraftStore = {
  async get(key) {
    const entry = await transact('readwrite', (table) => {
      sweep(table);
      return table.get(key) as IDBRequest<Entry | undefined>;
    });
    return entry?.value;
  },
  set: (key, value, expiresAt) =>
    transact('readwrite', (table) => table.put({ value, expiresAt } satisfies Entry, key)),
  remove: (key) => transact('readwrite', (table) => table.delete(key)),
};
