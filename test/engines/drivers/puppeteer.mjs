import puppeteer from 'puppeteer-core';
import { findBrowser } from '../../../scripts/find-browser.mjs';
import { requireProgram } from './programs.mjs';

/** Keeps Firefox from asking anything of any host but the test's own. */
const OFFLINE_FIREFOX = {
  'app.normandy.enabled': false,
  'app.update.enabled': false,
  'browser.region.network.url': '',
  'datareporting.policy.dataSubmissionEnabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'toolkit.telemetry.enabled': false,
};

export async function launchChromium() {
  const { executablePath, args } = await findBrowser();
  // As under Playwright: a container has no namespaces for the sandbox.
  return launch({ executablePath, args: [...args, '--no-sandbox'] });
}

export function launchFirefox() {
  const executablePath = requireProgram(['firefox-esr', 'firefox'], 'firefox-esr');
  return launch({ browser: 'firefox', executablePath, extraPrefsFirefox: OFFLINE_FIREFOX });
}

async function launch(options) {
  const browser = await puppeteer.launch({ ...options, defaultViewport: null, timeout: 90_000 });
  // In Firefox, only a new page that is brought to the front has focus.
  const page = await browser.newPage();
  await page.bringToFront();

  return {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (action, ...args) => page.evaluate(action, ...args),
    clickAt: ({ x, y }) => page.mouse.click(x, y),
    async press(...keys) {
      for (const key of keys) {
        await page.keyboard.down(key);
      }
      for (const key of keys.toReversed()) {
        await page.keyboard.up(key);
      }
    },
    close: () => browser.close(),
  };
}
