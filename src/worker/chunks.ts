// Runs the chunks of a classic script. vite.config.ts turns each into a function, and each `import()` into `load`.

export type Factory = (require: (file: string) => object, exports: object, script: Script) => void;

/** Declared around a script as `__script`. */
export interface Script {
  /** What the entry shares with its chunks. */
  exports: object;
  /** The same in all the files of one release. */
  stamp: string;
  /** In the script that holds everything: its siblings, by file name. */
  held?: Record<string, Factory>;
  load?: (file: string) => Promise<object>;
}

/** A chunk may use the entry, and the chunks that were loaded before it. */
export function loadChunksWith(script: Script, factoryOf: (file: string) => Promise<Factory>): void {
  const loaded = new Map<string, object>();
  const require = (path: string): object => loaded.get(path.replace('./', '')) ?? script.exports;
  script.load = async (file) => {
    const factory = await factoryOf(file);
    if (!loaded.has(file)) {
      const exports = {};
      factory(require, exports, script);
      loaded.set(file, exports);
    }
    return require(file);
  };
}
