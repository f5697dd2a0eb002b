// Keeps a long stream in a temporary file, where the runtime has files.

/** The little of Node that is needed. It is asked for while running, so that no bundler meets an import of it. */
interface NodeProcess {
  getBuiltinModule?(name: 'os'): { tmpdir(): string };
  getBuiltinModule?(name: 'fs'): {
    mkdtempSync(prefix: string): string;
    rmSync(path: string, options: object): void;
    openAsBlob?: (path: string) => Promise<Blob>;
    promises: { appendFile(path: string, data: Uint8Array[]): Promise<void> };
  };
  once(event: 'exit', listener: () => void): void;
}

export interface Spool {
  add(parts: Uint8Array[]): Promise<void>;
  /** What was added. It goes from the disk when nothing refers to it any more, at the latest. */
  file(name: string): Promise<File>;
  remove(this: void): void;
}

const removers = new Set<() => void>();
let registry: FinalizationRegistry<() => void> | undefined;

/** `ended` aborts when the file is no longer wanted. */
export function openSpool(ended?: AbortSignal): Spool | undefined {
  const { process } = globalThis as { process?: NodeProcess };
  const fs = process?.getBuiltinModule?.('fs');
  const openAsBlob = fs?.openAsBlob;
  if (!process?.getBuiltinModule || !fs || !openAsBlob) return undefined;
  let folder: string;
  try {
    folder = fs.mkdtempSync(`${process.getBuiltinModule('os').tmpdir()}/csv-importer-`);
  } catch {
    // With no disk to write to, memory has to do.
    return undefined;
  }
  const remove = (): void => {
    ended?.removeEventListener('abort', remove);
    try {
      fs.rmSync(folder, { recursive: true, force: true });
      removers.delete(remove);
    } catch {
      // Windows refuses while it is being read. It is tried again at the exit.
    }
  };
  if (!registry) process.once('exit', () => removers.forEach((each) => each()));
  registry ??= new FinalizationRegistry((each) => each());
  removers.add(remove);
  ended?.addEventListener('abort', remove);
  const path = `${folder}/source`;
  return {
    add: (parts) => fs.promises.appendFile(path, parts),
    async file(name) {
      const file = new File([await openAsBlob(path)], name);
      registry?.register(file, remove);
      return file;
    },
    remove,
  };
}
