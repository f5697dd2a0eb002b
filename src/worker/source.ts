import type { EngineCode } from './code.js';

const TEXTS = {
  text: () => import('worker-text:text'),
  xlsx: () => import('worker-text:xlsx'),
  workbook: () => import('worker-text:workbook'),
};

/** Through the host's bundler. The script build has `script/engine-code.ts` in place of this file. */
export const engineCode: EngineCode = {
  text: async (kind) => (await TEXTS[kind]()).default,
  async runHere(_, port) {
    const [{ serve }, { openWorkbookLazily }] = await Promise.all([
      import('./serve.js'),
      import('./in-process.js'),
    ]);
    serve(openWorkbookLazily, port);
  },
};
