export const ENGINE_FILE = 'csv-importer.text-worker.js';

/** The parts that the engine loads on demand: the module that it imports, and the file that this becomes. */
export const ENGINE_PARTS = {
  'src/engine/read/text/other-formats.ts': 'csv-importer.formats-worker.js',
  'src/engine/read/workbook/open.ts': 'csv-importer.xlsx-worker.js',
  'src/engine/read/workbook/sheetjs/index.ts': 'csv-importer.workbook-worker.js',
  'src/engine/types/parts/small-types.ts': 'csv-importer.types-worker.js',
  'src/engine/types/parts/country.ts': 'csv-importer.countries-worker.js',
  'src/engine/types/parts/phone.ts': 'csv-importer.phones-worker.js',
};

/** Where the engine's files come from, which differs between the modules and the script. */
export interface EngineCode {
  /** Where a file is served. A bundler does not say, and the script that holds everything has none. */
  url?(file: string): Promise<URL | undefined>;
  /** A file's code, for a worker that starts from a blob. */
  text(file: string): Promise<string>;
  /** Runs the same code on the page, answering at this port. */
  runHere(port: MessagePort): Promise<void>;
}

interface TrustedTypes {
  createPolicy(
    name: string,
    rules: { createScriptURL(url: string): string },
  ): { createScriptURL(url: string): string };
}

let policy: ReturnType<TrustedTypes['createPolicy']> | undefined;

/** One of our own scripts' addresses, in the form that a page with Trusted Types asks for. */
export function trustedAddress(url: string): string {
  try {
    policy ??= (globalThis as { trustedTypes?: TrustedTypes }).trustedTypes?.createPolicy('csv-importer', {
      createScriptURL: (own) => own,
    });
  } catch {
    // The page lists the policies that it allows. Whether it also needs one shows when the address is used.
  }
  return policy?.createScriptURL(url) ?? url;
}
