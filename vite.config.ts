import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, defineConfig, type InlineConfig, type Plugin, type Rolldown } from 'vite';
import { schemaFormat } from './src/builder/schema-format.ts';
import { en } from './src/i18n/en/index.ts';
import { later } from './src/i18n/en/later.ts';
import { ENGINE_FILE, ENGINE_PARTS } from './src/worker/code.ts';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

const TARGET = 'es2022';
/** A page that declares no charset would garble anything but ASCII. */
const COMPACT = {
  minify: { compress: true, mangle: true, codegen: { removeWhitespace: true, asciiOnly: true } },
  comments: { legal: true, annotation: false },
};

const common = { configFile: false, root: path('.'), logLevel: 'warn', publicDir: false } as const;

/** Turns `import()` in CommonJS chunks into calls of the loader in src/worker/chunks.ts. */
function loadedChunks(): Plugin {
  return {
    name: 'loaded-chunks',
    renderChunk: (code) =>
      code.replace(/Promise\.resolve\(\)\.then\(\(\) => require\("\.\/([^"]+)"\)\)/g, '__script.load("$1")'),
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const isLoadedBefore = (name: string, file: string): boolean =>
        chunks.some(
          (chunk) => chunk.fileName === name && (chunk.isEntry || chunk.dynamicImports.includes(file)),
        );
      for (const { fileName, imports } of chunks) {
        const missing = imports.filter((name) => !isLoadedBefore(name, fileName));
        if (missing.length > 0)
          this.error(`${fileName} needs ${missing.join()}, which the loader cannot give it.`);
      }
    },
  };
}

const asEntry = (code: string, stamp = '""', more = ''): string =>
  `(function(__script,exports){__script.exports=exports;${code}\n})({stamp:${stamp}${more}},{});`;
const asChunk = (code: string): string => `function(require,exports,__script){${code}\n}`;

/** One of the engine's files: a function, and the code that uses it as `f` in a worker. */
interface EngineFile {
  name: string;
  factory: string;
  inWorker: string;
}

async function bundleEngine(): Promise<EngineFile[]> {
  const partNames = new Map(Object.entries(ENGINE_PARTS).map(([module, name]) => [path(module), name]));
  const [{ output }] = (await build({
    ...common,
    plugins: [loadedChunks()],
    build: {
      write: false,
      target: TARGET,
      lib: { entry: path('src/worker/main.ts'), formats: ['cjs'], fileName: () => ENGINE_FILE },
      rolldownOptions: {
        preserveEntrySignatures: false,
        output: {
          ...COMPACT,
          exports: 'named',
          chunkFileNames: ({ moduleIds }) =>
            moduleIds.map((id) => partNames.get(resolve(id))).find(Boolean) ?? '[name].js',
        },
      },
    },
  })) as Rolldown.RolldownOutput[];
  return output
    .filter((file) => file.type === 'chunk')
    .map(({ fileName: name, code, isEntry }) =>
      isEntry
        ? { name, factory: `function(self){${asEntry(code)}}`, inWorker: 'f(self)' }
        : { name, factory: asChunk(code), inWorker: `(self.parts??={})["${name}"]=f` },
    );
}

let engine: Promise<EngineFile[]> | undefined;
const engineFiles = (): Promise<EngineFile[]> => (engine ??= bundleEngine());

/** Makes the module `engine-files`, which gives each of those files as a string for a worker to run. */
function engineAsText(): Plugin {
  return {
    name: 'engine-as-text',
    resolveId: (id) => (/^engine-files($|\/)/.test(id) ? `\0${id}` : undefined),
    async load(id) {
      if (!id.startsWith('\0engine-files')) return undefined;
      const files = await engineFiles();
      const file = files.find(({ name }) => id.endsWith(`/${name}`));
      if (file)
        return `export default ${JSON.stringify(`(function(f){${file.inWorker}})(${file.factory});`)};`;
      return `export default {${files.map(({ name }) => `"${name}":()=>import("engine-files/${name}")`).join()}};`;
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

const onPage = (factory: string): string =>
  `document.currentScript.sibling={stamp:${stamp},factory:${factory}}`;

/** Writes the script's chunks and the engine's files in the form that src/script/siblings.ts loads, and all of them as one file. */
function siblings(): Plugin {
  return {
    name: 'siblings',
    async generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const { code: first } = chunks.find(({ isEntry }) => isEntry)!;
      const early = Object.keys(later).filter((key) => new RegExp(`["'\`]${key}["'\`]`).test(first));
      if (early.length > 0)
        this.error(`The script needs ${early.join()} before it has them. See i18n/en/first.ts.`);
      const files = await engineFiles();
      const all = [...chunks.map(({ code }) => code), ...files.map(({ factory }) => factory)].join();
      stamp = JSON.stringify(createHash('sha256').update(all).digest('hex').slice(0, 10));
      const held = [
        ...chunks.flatMap(({ isEntry, fileName, code }) => (isEntry ? [] : `"${fileName}":${asChunk(code)}`)),
        ...files.map(({ name, factory }) => `"${name}":${factory}`),
      ];
      // The semicolon ends whatever script a CMS has put before it.
      const whole = `;${asEntry(first, stamp, `,held:{${held.join()}}`)}\n`;
      this.emitFile({ type: 'asset', fileName: 'csv-importer-all.js', source: whole });
      for (const chunk of chunks)
        chunk.code = chunk.isEntry ? `${asEntry(chunk.code, stamp)}\n` : `${onPage(asChunk(chunk.code))};\n`;
      for (const { name, factory, inWorker } of files) {
        const source = `(function(f){typeof document>"t"?${inWorker}:${onPage('f')}})(${factory});\n`;
        this.emitFile({ type: 'asset', fileName: name, source });
      }
      this.emitFile({
        type: 'asset',
        fileName: 'messages.en.json',
        source: `${JSON.stringify(en, null, 2)}\n`,
      });
    },
  };
}

/** The builder's script uses the importer's workers and languages, so it carries their stamp. */
function builderFiles(): Plugin {
  return {
    name: 'builder-files',
    generateBundle(_, bundle) {
      for (const [name, file] of Object.entries(bundle)) {
        if (file.type !== 'chunk') continue;
        if (name.startsWith('csv-importer.')) delete bundle[name];
        else file.code = file.isEntry ? `${asEntry(file.code, stamp)}\n` : `${onPage(asChunk(file.code))};\n`;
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
    plugins: [compactStyles(), loadedChunks(), siblings()],
    resolve: {
      alias: {
        '../worker/source.js': path('src/script/engine-code.ts'),
        './app.js': path('src/script/app.ts'),
        './en/index.js': path('src/script/english.ts'),
      },
    },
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
    plugins: [compactStyles(), loadedChunks(), builderFiles()],
    resolve: { alias: { '../../worker/source.js': path('src/script/engine-code.ts') } },
    build: {
      target: TARGET,
      emptyOutDir: false,
      lib: {
        entry: path('src/builder/script.ts'),
        formats: ['cjs'],
        fileName: () => 'csv-schema-builder.js',
      },
      rolldownOptions: {
        preserveEntrySignatures: false,
        output: {
          ...COMPACT,
          exports: 'named',
          chunkFileNames: ({ facadeModuleId }) =>
            `${/i18n.translations/.test(facadeModuleId ?? '') ? 'csv-importer' : 'csv-schema-builder'}.[name].js`,
        },
      },
    },
  },
  {
    ...common,
    plugins: [compactStyles(), engineAsText()],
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
      // SheetJS is bundled, since reading a file changes its global tables and a host may use its own copy.
      // So is Papa Parse, which has no module that a browser could import.
      rolldownOptions: { external: /^(lit|fuse\.js)($|\/)/ },
    },
  },
  // Built apart, so that the element is still defined by index.js, which package.json says has side effects.
  {
    ...common,
    build: {
      target: TARGET,
      outDir: 'dist/esm',
      emptyOutDir: false,
      minify: false,
      lib: { entry: path('src/react/index.ts'), formats: ['es'], fileName: () => 'react-component.js' },
      rolldownOptions: {
        external: ['react', '../index.js'],
        makeAbsoluteExternalsRelative: false,
        output: { banner: '"use client";', paths: { '../index.js': './index.js' } },
      },
    },
  },
];

/** The demo, on the sources. */
export default defineConfig({
  root: path('demo'),
  cacheDir: path('node_modules/.vite'),
  server: { host: '127.0.0.1' },
  plugins: [engineAsText(), exampleServer()],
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
