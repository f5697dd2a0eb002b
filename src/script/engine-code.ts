import { workerFileName, type EngineCode } from '../worker/code.js';
import { addressOf, factoryOf } from './siblings.js';

/** A worker's file is a function of its global scope, which calls itself only inside a worker. */
export const engineCode: EngineCode = {
  address(kind) {
    const { href, origin, protocol } = addressOf(workerFileName(kind));
    return origin === location.origin && protocol !== 'file:' ? href : undefined;
  },
  text: async (kind) => `(${(await factoryOf(workerFileName(kind))).toString()})(self)`,
  async runHere(kind, port) {
    ((await factoryOf(workerFileName(kind))) as (scope: MessagePort) => void)(port);
  },
};
