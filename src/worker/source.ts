import type { EngineCode } from './code.js';

/** Through the host's bundler. The script build has `script/engine-code.ts` in place of this file. */
export const engineCode: EngineCode = {
  text: async (file) => (await (await import('engine-files')).default[file]()).default,
  async runHere(port) {
    (await import('./serve.js')).serve(port);
  },
};
