import type { LoadSource, WorkerKind } from '../worker/client.js';

/** A worker's file, when it runs as a script of the page, only leaves its code on its own tag. */
type WorkerScript = HTMLScriptElement & { workerMain?: () => void };

// A module script has no currentScript.
const ownScript =
  (document.currentScript as HTMLScriptElement | null) ??
  document.querySelector<HTMLScriptElement>('script[src*="csv-importer"]');
const loading = new Map<WorkerKind, Promise<string>>();

/** Through a script tag beside our own, which needs no CORS headers and works from file://. */
export const loadWorkerSource: LoadSource = (kind) => {
  const source = loading.get(kind) ?? fetchSibling(`csv-importer.${kind}-worker.js`);
  loading.set(kind, source);
  source.catch(() => loading.delete(kind));
  return source;
};

function fetchSibling(name: string): Promise<string> {
  const script: WorkerScript = document.createElement('script');
  const source = new Promise<string>((resolve, reject) => {
    const url = new URL(name, ownScript?.src || document.baseURI);
    // A query that busts caches for the one file must do so for its siblings.
    url.search = ownScript?.src ? new URL(ownScript.src).search : '';
    script.src = url.href;
    script.nonce = ownScript?.nonce ?? '';
    script.onload = script.onerror = () => {
      if (script.workerMain) resolve(`(${script.workerMain.toString()})()`);
      else reject(new Error(`${url.href} could not be loaded.`));
    };
    document.head.append(script);
  });
  return source.finally(() => script.remove());
}
