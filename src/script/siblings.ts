import { loadChunksWith, type Factory, type Script } from '../worker/chunks.js';
import { trustedAddress } from '../worker/code.js';

declare const __script: Script;

/** A sibling, when it runs as a script of the page, only leaves its code on its own tag. */
type SiblingScript = HTMLScriptElement & { sibling?: { stamp: string; factory: Factory } };

// A module script has no currentScript.
export const ownScript =
  (document.currentScript as HTMLScriptElement | null) ??
  document.querySelector<HTMLScriptElement>('script[src*="csv-importer"]');

export interface Sibling {
  /** Where it was found, unless the script holds it. */
  url?: URL;
  factory: Factory;
}

const WAY_OUT =
  'Serve the csv-importer.*.js files of one release beside the script, or use csv-importer-all.js, which needs no other file.';

const loading = new Map<string, Promise<Sibling>>();

/** Through a script tag, which needs no CORS headers and works from file://. */
export function siblingNamed(name: string): Promise<Sibling> {
  const sibling = loading.get(name) ?? findSibling(name);
  loading.set(name, sibling);
  sibling.catch(({ message }: Error) => {
    loading.delete(name);
    console.error(`csv-importer: ${message} ${WAY_OUT}`);
  });
  return sibling;
}

/** A cache may still have another release's file, which a query then gets round. */
async function findSibling(name: string): Promise<Sibling> {
  const held = __script.held?.[name];
  if (held) return { factory: held };
  for (const query of ['', `?${__script.stamp}`]) {
    const url = new URL(name + query, ownScript?.src || document.baseURI);
    const { stamp, factory } = await run(url.href);
    if (stamp === __script.stamp) return { url, factory };
  }
  throw new Error(`${name} is of another release than csv-importer.js.`);
}

function run(url: string): Promise<NonNullable<SiblingScript['sibling']>> {
  const script: SiblingScript = document.createElement('script');
  return new Promise<NonNullable<SiblingScript['sibling']>>((resolve, reject) => {
    script.src = trustedAddress(url);
    script.nonce = ownScript?.nonce ?? '';
    script.onload = script.onerror = () =>
      script.sibling ? resolve(script.sibling) : reject(new Error(`${url} could not be loaded.`));
    document.head.append(script);
  }).finally(() => script.remove());
}

loadChunksWith(__script, async (name) => (await siblingNamed(name)).factory);
