import { setTimeout as sleep } from 'node:timers/promises';

export const TIME_LIMIT_MS = 15_000;
const POLL_MS = 250;
const IDLE_CPU_MS = 2;

/**
 * Runs a burst in a fresh page. Resolves to the CPU time of the page's main thread until it is idle
 * again, and to what is left in the page. Resolves to nothing if that takes too long.
 */
export async function measure(browser, { script, css }, burst) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  try {
    await page.setContent(`<!doctype html><style>${css}</style><div id="root"></div>`);
    await page.addScriptTag({ content: script });
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable');

    const metrics = async () => {
      const { metrics } = await devtools.send('Performance.getMetrics');
      return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
    };
    // The thread's own clock, which stands still while another process has the core.
    const cpuWhenIdle = async () => {
      for (let last = -Infinity; ; await sleep(POLL_MS)) {
        const now = (await metrics()).ThreadTime * 1000;
        if (now - last < IDLE_CPU_MS) return now;
        last = now;
      }
    };

    const before = await cpuWhenIdle();
    const after = await Promise.race([
      page.evaluate((options) => window.burst(options), burst).then(cpuWhenIdle),
      sleep(TIME_LIMIT_MS, undefined, { ref: false }),
    ]);
    if (!after) return;

    if (!(await page.evaluate(() => window.hasShownToast)))
      throw new Error('The burst showed no toast.');
    const elements = await page.evaluate(() => document.body.querySelectorAll('*').length);
    await devtools.send('HeapProfiler.collectGarbage');
    return { cpu: after - before, elements, heap: (await metrics()).JSHeapUsedSize };
  } finally {
    await page.close();
  }
}
