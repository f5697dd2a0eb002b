// Builds dist/: the script and its workers, the modules, and their types.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { tsImport } from 'tsx/esm/api';
import { build } from 'vite';

const { builds } = await tsImport('../vite.config.ts', import.meta.url);
for (const config of builds) await build(config);

if (!process.argv.includes('--no-types')) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--emitDeclarationOnly'], { stdio: 'inherit' });
}
