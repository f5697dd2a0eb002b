// The entry of the engine's file. It runs in a worker, or on the page with a port in place of `self`.
import type { Port } from './channel.js';
import { loadChunksWith, type Factory, type Script } from './chunks.js';
import { trustedAddress } from './code.js';
import { serve } from './serve.js';

declare const __script: Script;
declare const importScripts: (url: string) => void;
declare const self: Port & {
  /** A part's file puts itself here when it runs in a worker. */
  parts?: Record<string, Factory>;
  /** Present on the page. */
  fetchPart?: (file: string) => Promise<Factory>;
};

const channel = serve(self);

loadChunksWith(__script, async (file) => {
  if (self.fetchPart) return self.fetchPart(file);
  const parts = (self.parts ??= {});
  if (parts[file]) return parts[file];
  const url = (await channel.call('addressOfPart', file)) as string | undefined;
  try {
    if (url) importScripts(trustedAddress(url));
  } catch {
    // The policy on the worker's own file forbids it.
  }
  // The page then ends this worker, so the call has no answer.
  if (!parts[file]) await channel.call('restartWith', file);
  return parts[file];
});
