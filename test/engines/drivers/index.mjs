import { launchChromium, launchFirefox } from './puppeteer.mjs';
import { launchWebKit } from './webkit.mjs';

/**
 * Each launches its engine and gives a driver for one page:
 * - `goto(url)` and `reload()` wait for the page to load;
 * - `evaluate(action, ...args)` runs a function in the page, and gives its result;
 * - `clickAt({ x, y })` and `press(...keys)` use the real mouse and keyboard;
 * - `close()` ends all that was launched.
 */
export const ENGINES = { Chromium: launchChromium, Firefox: launchFirefox, WebKit: launchWebKit };
