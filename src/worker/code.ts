/** Each is the one before it and more: the engine, then a reader of xlsx, then SheetJS. */
export const WORKER_KINDS = ['text', 'xlsx', 'workbook'] as const;
export type WorkerKind = (typeof WORKER_KINDS)[number];

export const workerFileName = (kind: WorkerKind): string => `csv-importer.${kind}-worker.js`;

/** Where the engine's code comes from, which differs between the modules and the script. */
export interface EngineCode {
  /** A worker's file on the page's own origin, if it is known to be there. */
  address?(kind: WorkerKind): Promise<string | undefined>;
  /** A worker's code, to start from a blob: a worker cannot start from another origin's file. */
  text(kind: WorkerKind): Promise<string>;
  /** Runs the same code on the page, answering at this port. */
  runHere(kind: WorkerKind, port: MessagePort): Promise<void>;
}

interface TrustedTypes {
  createPolicy(
    name: string,
    rules: { createScriptURL(url: string): string },
  ): { createScriptURL(url: string): string };
}

let policy: ReturnType<TrustedTypes['createPolicy']> | undefined;

/** One of our own scripts' addresses, in the form that a page with Trusted Types asks for. */
export function trustedAddress(url: string): string {
  try {
    policy ??= (globalThis as { trustedTypes?: TrustedTypes }).trustedTypes?.createPolicy('csv-importer', {
      createScriptURL: (own) => own,
    });
  } catch {
    // The page lists the policies that it allows. Whether it also needs one shows when the address is used.
  }
  return policy?.createScriptURL(url) ?? url;
}
