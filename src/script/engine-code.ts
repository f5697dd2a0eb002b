import { ENGINE_FILE, type EngineCode } from '../worker/code.js';
import { siblingNamed } from './siblings.js';

/** The engine's file is a function of its global scope, and each part's a chunk. See vite.config.ts. */
export const engineCode: EngineCode = {
  url: async (file) => (await siblingNamed(file)).url,
  async text(file) {
    const code = (await siblingNamed(file)).factory.toString();
    return file === ENGINE_FILE ? `(${code})(self);` : `(self.parts??={})["${file}"]=${code};`;
  },
  async runHere(port) {
    const fetchPart = async (file: string): Promise<unknown> => (await siblingNamed(file)).factory;
    const start = (await siblingNamed(ENGINE_FILE)).factory as unknown as (scope: MessagePort) => void;
    start(Object.assign(port, { fetchPart }));
  },
};
