import { findChromium, findFirefox } from '../harness/find-program';

/** See `drivers.ts` for what a driver does. */
async function startPuppeteer(options, { width, height }) {
  const browser = await nativeRequire('puppeteer-core').launch({
    defaultViewport: { width, height },
    timeout: 0,
    ...options,
  });
  const page = await browser.newPage();
  const { keyboard, mouse } = page;

  return {
    async goto(url) {
      await page.goto('about:blank');
      await page.goto(url);
    },
    evaluate: (run, ...args) => page.evaluate(run, ...args),
    moveMouse: ({ x, y }) => mouse.move(x, y),
    mouseDown: () => mouse.down(),
    mouseUp: () => mouse.up(),
    wheel: (_point, deltaX, deltaY) => mouse.wheel({ deltaX, deltaY }),
    async pressTogether(keys) {
      for (const key of keys) await keyboard.down(key);
      for (const key of keys.toReversed()) await keyboard.up(key);
    },
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

export const startFirefox = (size) =>
  startPuppeteer({ browser: 'firefox', executablePath: findFirefox() }, size);

export const startChromium = (size) =>
  startPuppeteer(
    {
      executablePath: findChromium(),
      // Chromium's sandbox does not start for root.
      args: ['--disable-quic', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
      ignoreDefaultArgs: ['--hide-scrollbars'],
    },
    size,
  );
