// Builds dist/: the script and its workers, the modules, their types, and the custom-elements manifest.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { tsImport } from 'tsx/esm/api';
import { build } from 'vite';

function run(tool, ...args) {
  execFileSync(process.execPath, [createRequire(import.meta.url).resolve(tool), ...args], {
    stdio: 'inherit',
  });
}

const { builds } = await tsImport('../vite.config.ts', import.meta.url);
for (const config of builds) await build(config);

if (!process.argv.includes('--no-types')) {
  run('typescript/bin/tsc', '--emitDeclarationOnly');
  run('@custom-elements-manifest/analyzer/cem.js', 'analyze', '--quiet');
}
