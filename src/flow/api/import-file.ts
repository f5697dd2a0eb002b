import { checkRecipe } from '../../engine/recipe/check.js';
import type { Recipe } from '../../engine/recipe/recipe.js';
import type { EmptyCells, RowOf, SchemaInput } from '../../engine/schema/infer.js';
import { startInProcess } from '../../worker/in-process.js';
import { abortable, ignore } from '../abortable.js';
import { Flow } from '../flow.js';
import { importAll, replayAll, toTheEnd, withSkipped } from '../queue/unattended.js';
import type { DataOptions } from './options.js';
import type { Chunk } from './results.js';
import { sourcesOf, type Source } from './source.js';

export interface ImportFileOptions<S = SchemaInput> extends DataOptions<S> {
  /** From an `import-done` event: replays what the user decided about the same file. */
  recipe?: Recipe;
  /** Stops the import, which then throws the signal's reason. */
  signal?: AbortSignal;
}

/** So that options shared with the element cannot make a replay send or store anything. */
const WITHOUT_A_USER = {
  sendTimeout: Infinity,
  concurrency: 1,
  delivery: undefined,
  send: undefined,
  endpoint: undefined,
  drafts: undefined,
};

/** Runs an import with every suggestion accepted, and yields its chunks as they are asked for. */
export async function* importFile<
  const S extends SchemaInput,
  E extends EmptyCells = 'null',
  B extends 'keep' | 'clear' = 'keep',
>(
  source: Source | readonly Source[],
  options: ImportFileOptions<S> & { emptyCells?: E; blanks?: B },
): AsyncIterable<Chunk<RowOf<S, B extends 'clear' ? 'null' : E>>> {
  const sources = sourcesOf(source);
  const ending = new AbortController();
  const { recipe, signal = new AbortController().signal, ...dataOptions } = options ?? {};
  const { readable, writable } = new TransformStream<Chunk, Chunk>();
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  let lastSaved: (() => void) | undefined;
  const flow: Flow = new Flow({
    startEngine: startInProcess,
    isWatched: false,
    ended: ending.signal,
    deliver: (payload) => {
      const chunk = payload as Chunk;
      // The next table may be looked up among the records of this one, so it waits until they are saved.
      const saved = chunk.last && new Promise<void>((resolve) => (lastSaved = resolve));
      return { answers: [writer.write(withSkipped(flow, chunk)).then(() => saved || undefined)] };
    },
  });

  const run = async (): Promise<void> => {
    flow.configuration.apply({ ...dataOptions, ...WITHOUT_A_USER });
    if (recipe !== undefined) {
      checkRecipe(recipe);
      await replayAll(flow, sources, recipe);
    } else if (flow.setup.takesSeveral) {
      return importAll(flow, source);
    } else {
      await flow.start.load(source as Source);
    }
    await toTheEnd(flow);
  };

  signal.throwIfAborted();
  run()
    .then(
      () => writer.close(),
      (error: unknown) => writer.abort(flow.configuration.store.worded(error)),
    )
    .catch(ignore);
  try {
    for (;;) {
      const { done, value } = await abortable(reader.read(), signal);
      if (done) return;
      const { last } = value;
      yield value as Chunk<never>;
      if (last) lastSaved?.();
    }
  } finally {
    flow.startOver();
    ending.abort();
    reader.cancel().catch(ignore);
  }
}
