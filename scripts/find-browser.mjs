import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const args = ['--disable-background-networking', '--disable-component-update', '--disable-sync'];

/** Playwright's launch options for the first Chromium that this machine has or can unpack. */
export async function findBrowser() {
  const { CHROME_PATH, PATH = '' } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH)) {
    throw new Error(`CHROME_PATH names ${CHROME_PATH}, which does not exist.`);
  }
  const onPath = PATH.split(delimiter).flatMap((dir) => COMMANDS.map((name) => join(dir, name)));
  const executablePath =
    CHROME_PATH || [...onPath, ...USUAL_PLACES, chromium.executablePath()].find(existsSync);

  if (executablePath) return { executablePath, args };
  if (process.platform === 'linux' && process.arch === 'x64') return unpackBrowser();
  throw new Error(
    'No browser found. Install Chrome, run `npx playwright install chromium`, or set CHROME_PATH.',
  );
}

export async function launchBrowser() {
  return chromium.launch(await findBrowser());
}

// A bare Linux lacks Chromium's libraries and fonts too, so those come from the package as well.
async function unpackBrowser() {
  const { default: packaged } = await import('@sparticuz/chromium');
  const modules = fileURLToPath(new URL('../node_modules', import.meta.url));
  const cache = join(modules, '.cache/chromium');
  const fontConfig = join(cache, 'fonts.conf');

  if (!existsSync(fontConfig)) {
    mkdirSync(cache, { recursive: true });
    for (const archive of ['al2023.tar.br', 'fonts.tar.br']) {
      const compressed = readFileSync(join(modules, '@sparticuz/chromium/bin', archive));
      execFileSync('tar', ['-xf', '-', '-C', cache], { input: brotliDecompressSync(compressed) });
    }
    writeFileSync(
      fontConfig,
      `<fontconfig><dir>${cache}/fonts</dir><cachedir>${cache}/font-cache</cachedir></fontconfig>`,
    );
  }
  return {
    executablePath: await packaged.executablePath(),
    args,
    env: { ...process.env, LD_LIBRARY_PATH: join(cache, 'lib'), FONTCONFIG_PATH: cache },
  };
}
