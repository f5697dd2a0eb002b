import { fileURLToPath } from 'node:url';
import { build, defineConfig, type InlineConfig, type Plugin, type Rolldown } from 'vite';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

const WORKERS = ['text', 'workbook'];
const TARGET = 'es2022';
/** A page that declares no charset would garble anything but ASCII. */
const MINIFY = { compress: true, mangle: true, codegen: { removeWhitespace: true, asciiOnly: true } };

const common = { configFile: false, root: path('.'), logLevel: 'warn', publicDir: false } as const;

const bundledWorkers = new Map<string, Promise<string>>();

async function bundleWorker(kind: string): Promise<string> {
  const [{ output }] = (await build({
    ...common,
    build: {
      write: false,
      target: TARGET,
      lib: { entry: path(`src/worker/${kind}.worker.ts`), formats: ['iife'], name: 'worker' },
      rolldownOptions: { output: { minify: MINIFY, comments: { legal: true, annotation: false } } },
    },
  })) as Rolldown.RolldownOutput[];
  return output[0].code;
}

function workerCode(kind: string): Promise<string> {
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
      return `export default ${JSON.stringify(await workerCode(id.slice(prefix.length)))};`;
    },
  };
}

/** Writes each worker beside the script, in the form that src/ui/sibling-source.ts loads. */
function workersAsSiblings(): Plugin {
  return {
    name: 'workers-as-siblings',
    async generateBundle() {
      for (const kind of WORKERS) {
        const source = `document.currentScript.workerMain=function(){${await workerCode(kind)}\n};\n`;
        this.emitFile({ type: 'asset', fileName: `csv-importer.${kind}-worker.js`, source });
      }
    },
  };
}

/** What scripts/build.mjs builds, in order. */
export const builds: InlineConfig[] = [
  {
    ...common,
    plugins: [workersAsSiblings()],
    resolve: { alias: { '../worker/source.js': path('src/ui/sibling-source.ts') } },
    build: {
      target: TARGET,
      lib: {
        entry: path('src/define.ts'),
        formats: ['iife'],
        name: 'importer',
        fileName: () => 'csv-importer.js',
      },
      rolldownOptions: { output: { minify: MINIFY, comments: { legal: true, annotation: false } } },
    },
  },
  {
    ...common,
    plugins: [workersAsText()],
    build: {
      target: TARGET,
      outDir: 'dist/esm',
      minify: false,
      lib: {
        entry: { index: path('src/index.ts'), core: path('src/core.ts'), ai: path('src/ai/index.ts') },
        formats: ['es'],
      },
      rolldownOptions: { external: /^(lit|papaparse|fuse\.js|xlsx)($|\/)/ },
    },
  },
];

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

/** The demo, on the sources. */
export default defineConfig({
  server: { host: '127.0.0.1' },
  root: path('demo'),
  cacheDir: path('node_modules/.vite'),
  plugins: [workersAsText(), exampleServer()],
  resolve: { alias: { 'csv-importer-element': path('src/index.ts') } },
});
