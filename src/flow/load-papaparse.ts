import { notLoaded } from '../engine/plain-error.js';

export function loadPapaParse(): Promise<typeof import('./papaparse.js')> {
  return import('./papaparse.js').catch((cause: unknown) => {
    throw notLoaded(cause);
  });
}
