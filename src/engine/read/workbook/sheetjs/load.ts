import { notLoaded } from '../../../plain-error.js';

/** SheetJS is larger than all the rest of the engine, so it is loaded only for a file that needs it. */
export function loadSheetJs(): Promise<typeof import('./index.js')> {
  return import('./index.js').catch((cause: unknown) => {
    throw notLoaded(cause);
  });
}
