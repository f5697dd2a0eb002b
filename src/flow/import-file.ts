import { checkRecipe } from '../engine/recipe/check.js';
import type { Recipe } from '../engine/recipe/recipe.js';
import { startInProcess } from '../worker/in-process.js';
import { abortable } from './abortable.js';
import { Flow, ignore } from './flow.js';
import { toImportError } from './import-error.js';
import type { DataOptions } from './options.js';
import type { Chunk } from './results.js';
import type { Source } from './source.js';

export interface ImportFileOptions extends DataOptions {
  /** From an `import-done` event: replays what the user decided about the same file. */
  recipe?: Recipe;
  /** Stops the import, which then throws the signal's reason. */
  signal?: AbortSignal;
}

/** Runs an import with every suggestion accepted, and yields its chunks as they are asked for. */
export async function* importFile(source: Source, options: ImportFileOptions): AsyncIterable<Chunk> {
  const { recipe, signal = new AbortController().signal, ...dataOptions } = options ?? {};
  const { readable, writable } = new TransformStream<Chunk, Chunk>();
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  const flow = new Flow({ startEngine: startInProcess, deliver: (chunk) => writer.write(chunk) });

  const run = async (): Promise<void> => {
    flow.configure(dataOptions);
    if (recipe === undefined) {
      await flow.load(source);
    } else {
      checkRecipe(recipe);
      await flow.replay(source, recipe);
    }
    while (flow.state.step !== 'done' && flow.state.step !== 'upload') await flow.next();
  };

  signal.throwIfAborted();
  run()
    .then(
      () => writer.close(),
      (error: unknown) => writer.abort(toImportError(error)),
    )
    .catch(ignore);
  try {
    for (;;) {
      const { done, value } = await abortable(reader.read(), signal);
      if (done) return;
      yield value;
    }
  } finally {
    flow.reset();
    reader.cancel().catch(ignore);
  }
}
