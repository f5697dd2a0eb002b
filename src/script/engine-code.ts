import { workerFileName, type EngineCode, type WorkerKind } from '../worker/code.js';
import { siblingNamed, type Sibling } from './siblings.js';

const workerFile = (kind: WorkerKind): Promise<Sibling> => siblingNamed(workerFileName(kind));

/** A worker's file is a function of its global scope, which calls itself only inside a worker. */
export const engineCode: EngineCode = {
  async address(kind) {
    const { href, origin, protocol } = (await workerFile(kind)).url;
    return origin === location.origin && protocol !== 'file:' ? href : undefined;
  },
  text: async (kind) => `(${(await workerFile(kind)).factory.toString()})(self)`,
  async runHere(kind, port) {
    ((await workerFile(kind)).factory as (scope: MessagePort) => void)(port);
  },
};
