// Saves pictures of stories from a running Storybook, in light, dark, right-to-left and at 320 px.
// Usage: node scripts/screenshots.mjs [part of a story id] [--looks light,dark] [--language de]
import { parseArgs } from 'node:util';
import { launchBrowser } from './find-browser.mjs';

const LOOKS = {
  light: {},
  dark: { theme: 'dark' },
  rtl: { language: 'ar' },
  narrow: { width: 320 },
  forced: { forcedColors: 'active' },
  readme: { width: 900, height: 443, deviceScaleFactor: 2 },
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    looks: { type: 'string', default: 'light,dark,rtl,narrow' },
    language: { type: 'string', default: 'en' },
    origin: { type: 'string', default: 'http://127.0.0.1:6006' },
    out: { type: 'string', default: 'screenshots' },
  },
});

const { entries } = await (await fetch(`${values.origin}/index.json`)).json();
const stories = Object.values(entries).filter(
  ({ type, id }) => type === 'story' && id.includes(positionals[0] ?? ''),
);

const browser = await launchBrowser();
for (const look of values.looks.split(',')) {
  const {
    theme = 'light',
    language = values.language,
    width = 800,
    height = 600,
    ...rest
  } = LOOKS[look];
  const page = await browser.newPage({ viewport: { width, height }, ...rest });
  for (const { id } of stories) {
    await page.goto(
      `${values.origin}/iframe.html?id=${id}&globals=theme:${theme};language:${language}`,
    );
    await page.waitForFunction(
      () => window.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished',
    );
    const path = `${values.out}/${id}.${look}.${language}.png`;
    await page.screenshot({ path, fullPage: true, animations: 'disabled' });
    console.log(path);
  }
  await page.close();
}
await browser.close();
