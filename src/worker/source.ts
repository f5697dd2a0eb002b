import type { LoadSource } from './client.js';

/** Through the host's bundler. The script build has `ui/sibling-source.ts` in place of this file. */
export const loadWorkerSource: LoadSource = async (kind) => {
  const module = await (kind === 'text' ? import('worker-text:text') : import('worker-text:workbook'));
  return module.default;
};
