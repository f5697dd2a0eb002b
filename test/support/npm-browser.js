// The Chromium that @sparticuz/chromium carries, for a machine that has none installed.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';

const PACKAGE = fileURLToPath(new URL('../../node_modules/@sparticuz/chromium/', import.meta.url));
/** Inside the package, so that it goes when that is installed anew. */
const HOME = join(PACKAGE, 'unpacked');

const unpacked = (name) => brotliDecompressSync(readFileSync(join(PACKAGE, 'bin', name)));

/** Tests run side by side, so the folder appears whole or not at all. */
function unpack() {
  const folder = mkdtempSync(`${HOME}-`);
  writeFileSync(join(folder, 'chromium'), unpacked('chromium.br'), { mode: 0o755 });
  // al2023 has the libraries that a bare system lacks.
  for (const archive of ['al2023', 'swiftshader', 'fonts']) {
    execFileSync('tar', ['-xf', '-', '-C', folder], { input: unpacked(`${archive}.tar.br`) });
  }
  mkdirSync(join(folder, 'config'));
  const fonts = [HOME, '/usr/share/fonts'].map((path) => `<dir>${path}</dir>`).join('');
  writeFileSync(
    join(folder, 'config/fonts.conf'),
    `<fontconfig>${fonts}<cachedir>${join(HOME, 'config')}</cachedir></fontconfig>`,
  );
  try {
    renameSync(folder, HOME);
  } catch (error) {
    rmSync(folder, { recursive: true });
    if (!existsSync(HOME)) throw error;
  }
}

/** Options for puppeteer's `launch`. */
export function npmBrowser(args) {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome, Chromium or Edge was found. Install one, or name it in CHROME_PATH.');
  }
  if (!existsSync(HOME)) unpack();
  return {
    executablePath: join(HOME, 'chromium'),
    headless: 'shell',
    // Not the package's own arguments, which turn web security off. This build has no sandbox helper.
    args: [...new Set([...args, '--no-sandbox', '--disable-gpu'])],
    env: { ...process.env, LD_LIBRARY_PATH: join(HOME, 'lib'), FONTCONFIG_PATH: join(HOME, 'config') },
  };
}
