import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { build, defineConfig, type InlineConfig, type Plugin, type Rolldown } from 'vite';
import { schemaFormat } from './src/builder/schema-format.ts';
import { en } from './src/i18n/en/index.ts';
import { WORKER_KINDS, workerFileName, type WorkerKind } from './src/worker/code.ts';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

const TARGET = 'es2022';
/** A page that declares no charset would garble anything but ASCII. */
const COMPACT = {
  minify: { compress: true, mangle: true, codegen: { removeWhitespace: true, asciiOnly: true } },
  comments: { legal: true, annotation: false },
};

const common = { configFile: false, root: path('.'), logLevel: 'warn', publicDir: false } as const;

const bundledWorkers = new Map<WorkerKind, Promise<string>>();

async function bundleWorker(kind: WorkerKind): Promise<string> {
  const [{ output }] = (await build({
    ...common,
    build: {
      write: false,
      target: TARGET,
      lib: { entry: path(`src/worker/${kind}.worker.ts`), formats: ['iife'], name: 'worker' },
      rolldownOptions: { output: COMPACT },
    },
  })) as Rolldown.RolldownOutput[];
  return output[0].code;
}

function workerCode(kind: WorkerKind): Promise<string> {
  if (!bundledWorkers.has(kind)) bundledWorkers.set(kind, bundleWorker(kind));
  return bundledWorkers.get(kind)!;
}

/** Answers `import('worker-text:text')` with that worker's code as a string. */
function workersAsText(): Plugin {
  const prefix = '\0worker-';
  return {
    name: 'workers-as-text',
    resolveId: (id) => (id.startsWith('worker-text:') ? prefix + id.split(':')[1] : undefined),
    async load(id) {
      if (!id.startsWith(prefix)) return undefined;
      return `export default ${JSON.stringify(await workerCode(id.slice(prefix.length) as WorkerKind))};`;
    },
  };
}

/** A minifier leaves the indentation and comments of Lit's styles alone. */
function compactStyles(): Plugin {
  return {
    name: 'compact-styles',
    enforce: 'pre',
    transform(code, id) {
      if (!id.endsWith('.styles.ts')) return undefined;
      return code.replace(/css`([^`]*)`/g, (_, rules: string) => {
        const bare = rules.replace(/\/\*[^]*?\*\//g, '').replace(/\s+/g, ' ');
        return `css\`${bare.replace(/ ?([{};]) ?/g, '$1').replace(/([:,]) /g, '$1')}\``;
      });
    },
  };
}

/** Of the sibling files, as JSON. The importer's script is built first, and sets it. */
let stamp: string;

/**
 * Makes a classic script with parts that load on demand, out of CommonJS chunks: each part and each worker
 * becomes a sibling file in the form that src/script/siblings.ts loads.
 */
function siblings(): Plugin {
  return {
    name: 'siblings',
    renderChunk: (code) =>
      code.replace(/Promise\.resolve\(\)\.then\(\(\) => require\("\.\/([^"]+)"\)\)/g, '__script.load("$1")'),
    async generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const workers = await Promise.all(WORKER_KINDS.map(workerCode));
      const all = [...chunks.map(({ code }) => code), ...workers].join();
      stamp = JSON.stringify(createHash('sha256').update(all).digest('hex').slice(0, 10));
      const leave = (factory: string): string =>
        `document.currentScript.sibling={stamp:${stamp},factory:${factory}}`;
      const entry = chunks.find(({ isEntry }) => isEntry)!;
      for (const chunk of chunks) {
        const strangers = chunk.imports.filter((name) => name !== entry.fileName);
        if (strangers.length > 0)
          this.error(`${chunk.fileName} needs ${strangers.join()}, which the loader cannot give it.`);
        chunk.code = chunk.isEntry
          ? `(function(__script,exports){__script.exports=exports;${chunk.code}\n})({stamp:${stamp}},{});\n`
          : `${leave(`function(require,exports){${chunk.code}\n}`)};\n`;
      }
      WORKER_KINDS.forEach((kind, at) => {
        const source = `(function(f){typeof document>"t"?f(self):${leave('f')}})(function(self){${workers[at]}\n});\n`;
        this.emitFile({ type: 'asset', fileName: workerFileName(kind), source });
      });
      this.emitFile({
        type: 'asset',
        fileName: 'messages.en.json',
        source: `${JSON.stringify(en, null, 2)}\n`,
      });
    },
  };
}

/** The builder's script reads samples with the importer's worker files, so it carries their stamp. */
function builderFiles(): Plugin {
  return {
    name: 'builder-files',
    generateBundle(_, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type === 'chunk') file.code = `(function(__script){${file.code}\n})({stamp:${stamp}});\n`;
      }
      const source = `${JSON.stringify(schemaFormat, null, 2)}\n`;
      this.emitFile({ type: 'asset', fileName: 'schema.json', source });
    },
  };
}

/** Serves the demo's back end beside it. */
function exampleServer(): Plugin {
  return {
    name: 'example-server',
    async configureServer({ middlewares }) {
      // By address, so that it is not bundled with this file: it needs dist/, which may not exist yet.
      const { createApi } = await import(new URL('demo/server/api.js', import.meta.url).href);
      middlewares.use(await createApi());
    },
  };
}

/** What scripts/build.mjs builds, in order. */
export const builds: InlineConfig[] = [
  {
    ...common,
    plugins: [compactStyles(), siblings()],
    resolve: { alias: { '../worker/source.js': path('src/script/engine-code.ts') } },
    build: {
      target: TARGET,
      lib: { entry: path('src/script/index.ts'), formats: ['cjs'], fileName: () => 'csv-importer.js' },
      rolldownOptions: {
        preserveEntrySignatures: false,
        output: { ...COMPACT, exports: 'named', chunkFileNames: 'csv-importer.[name].js' },
      },
    },
  },
  {
    ...common,
    plugins: [compactStyles(), builderFiles()],
    resolve: { alias: { '../../worker/source.js': path('src/script/engine-code.ts') } },
    build: {
      target: TARGET,
      emptyOutDir: false,
      lib: {
        entry: path('src/builder/script.ts'),
        formats: ['iife'],
        name: 'builder',
        fileName: () => 'csv-schema-builder.js',
      },
      rolldownOptions: { output: COMPACT },
    },
  },
  {
    ...common,
    plugins: [compactStyles(), workersAsText()],
    build: {
      target: TARGET,
      outDir: 'dist/esm',
      minify: false,
      lib: {
        entry: {
          index: path('src/index.ts'),
          core: path('src/core.ts'),
          ai: path('src/ai/index.ts'),
          builder: path('src/builder/index.ts'),
        },
        formats: ['es'],
      },
      rolldownOptions: { external: /^(lit|papaparse|fuse\.js|xlsx)($|\/)/ },
    },
  },
];

/** The demo, on the sources. */
export default defineConfig({
  root: path('demo'),
  cacheDir: path('node_modules/.vite'),
  server: { host: '127.0.0.1' },
  plugins: [workersAsText(), exampleServer()],
  // The builder's snippet points to the script there.
  publicDir: path('dist'),
  base: './',
  build: { target: TARGET, chunkSizeWarningLimit: 1000 },
  optimizeDeps: { entries: ['index.html'] },
  resolve: {
    alias: {
      'csv-importer-element/builder': path('src/builder/index.ts'),
      'csv-importer-element': path('src/index.ts'),
    },
  },
});
