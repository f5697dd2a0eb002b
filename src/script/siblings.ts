import { trustedAddress } from '../worker/code.js';

type Factory = (...parts: never[]) => void;

/** Declared around the script by vite.config.ts. Its `import()` calls become calls of `load`. */
declare const __script: { exports: object; stamp: string; load?: (name: string) => Promise<object> };

/** A sibling, when it runs as a script of the page, only leaves its code on its own tag. */
type SiblingScript = HTMLScriptElement & { sibling?: { stamp: string; factory: Factory } };

// A module script has no currentScript.
export const ownScript =
  (document.currentScript as HTMLScriptElement | null) ??
  document.querySelector<HTMLScriptElement>('script[src*="csv-importer"]');

const loading = new Map<string, Promise<Factory>>();
const modules = new Map<Factory, object>();

/** The stamp keeps a cache from serving another release's file. */
export function addressOf(name: string): URL {
  return new URL(`${name}?${__script.stamp}`, ownScript?.src || document.baseURI);
}

/** Through a script tag, which needs no CORS headers and works from file://. */
export function factoryOf(name: string): Promise<Factory> {
  const factory = loading.get(name) ?? fetchSibling(addressOf(name).href);
  loading.set(name, factory);
  factory.catch(() => loading.delete(name));
  return factory;
}

function fetchSibling(url: string): Promise<Factory> {
  const script: SiblingScript = document.createElement('script');
  const factory = new Promise<Factory>((resolve, reject) => {
    script.src = trustedAddress(url);
    script.nonce = ownScript?.nonce ?? '';
    script.onload = script.onerror = () => {
      if (script.sibling?.stamp === __script.stamp) resolve(script.sibling.factory);
      else reject(new Error(`${url} could not be loaded, or is of another release.`));
    };
    document.head.append(script);
  });
  return factory.finally(() => script.remove());
}

__script.load = async (name) => {
  const factory = (await factoryOf(name)) as (require: () => object, exports: object) => void;
  if (!modules.has(factory)) {
    const exports = {};
    factory(() => __script.exports, exports);
    modules.set(factory, exports);
  }
  return modules.get(factory) ?? {};
};
