// Installs the peers unless those of this package.json are already there.
// The @chakra-ui packages are ones that react-spreadsheet-import needs and does not declare.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changedAt = (file) => statSync(new URL(file, import.meta.url), { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changedAt('node_modules/.package-lock.json') < changedAt('package.json')) {
  execSync('npm install --legacy-peer-deps --no-package-lock --ignore-scripts --no-audit --no-fund', {
    cwd: new URL('.', import.meta.url),
    stdio: ['ignore', process.stderr, process.stderr],
  });
}
