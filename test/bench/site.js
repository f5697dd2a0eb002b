// Lays out and serves the pages. Our build is copied as it is, so that a rebuild cannot disturb a run.
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { serveFolder } from '../support/site.js';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const HEAD = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">';
const PEER_PAGES = ['react-csv-importer', 'react-spreadsheet-import', 'parser'];

const moduleTag = (name) => `<script type="module" src="${name}.js"></script>`;

export async function openSite(dist) {
  const folder = mkdtempSync(join(tmpdir(), 'csv-importer-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  cpSync(dist, join(folder, 'dist'), { recursive: true });
  cpSync(join(HERE, 'pages'), folder, { recursive: true });
  await build({
    // The core entry leaves its dependencies to a host's bundler, so the matching page needs one too.
    entryPoints: [join(HERE, 'peers/*.js'), join(HERE, 'pages/matching.js')],
    entryNames: '[name]',
    alias: { 'csv-importer-element/core': join(folder, 'dist/esm/core.js') },
    nodePaths: [join(HERE, '../../node_modules')],
    outdir: folder,
    bundle: true,
    minify: true,
    format: 'esm',
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"', global: 'globalThis' },
  });
  const pages = await serveFolder(folder);
  const cdn = await serveFolder(join(folder, 'dist'));

  const writePage = (name, body) =>
    writeFileSync(join(folder, `${name}.html`), `${HEAD}<body style="font-family: sans-serif">${body}`);
  writePage(
    'importer',
    `<script src="${cdn.origin}/csv-importer.js"></script>
    <csv-importer invalid-rows="include"></csv-importer>${moduleTag('importer')}${moduleTag('grid')}`,
  );
  writePage('matching', moduleTag('matching'));
  for (const name of PEER_PAGES) {
    const styles = existsSync(join(folder, `${name}.css`))
      ? `<link rel="stylesheet" href="${name}.css">`
      : '';
    writePage(name, `${styles}<main></main>${moduleTag(name)}`);
  }

  const gzipBytes = (path) => gzipSync(readFileSync(join(folder, 'dist', path)), { level: 9 }).length;
  return {
    origin: pages.origin,
    /** The paths of our build that have been asked for since the last call. */
    takeRequests: () => cdn.requests.splice(0),
    gzipKb: (paths) => [...new Set(paths)].reduce((sum, path) => sum + gzipBytes(path), 0) / 1000,
    close() {
      pages.close();
      cdn.close();
    },
  };
}
