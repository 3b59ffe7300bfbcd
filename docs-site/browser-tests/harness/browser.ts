import { readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { eventually, expectSoon, PATIENCE } from './eventually';
import { findChromium } from './find-program';

const executablePath = findChromium();
const AXE_SOURCE = `${readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8')}; null`;

/** A page would otherwise take the machine's locale and time zone. */
const PAGE_DEFAULTS = {
  viewport: { width: 1360, height: 900 },
  locale: 'en-US',
  timezoneId: 'UTC',
  permissions: ['clipboard-read', 'clipboard-write'],
};

export { eventually, expectSoon };
export { screenshot } from './screenshots';

/**
 * A `describe` whose tests open pages in Chromium. A test fails if its page prints a warning or
 * an error. With no Chromium, the tests are skipped.
 */
export function describeInBrowser(name, defineTests) {
  (executablePath ? describe : describe.skip)(name, () => {
    let browser;
    let complaints = [];
    /** Opening a page costs more than most tests do, so those that need no options share one. */
    let shared;
    let isSharedInUse = false;
    const ownPages = [];

    async function newPage(options) {
      const page = await browser.newPage({ ...PAGE_DEFAULTS, ...options });
      page.setDefaultTimeout(PATIENCE);
      return page;
    }

    async function takePage(options) {
      if (options || isSharedInUse) {
        ownPages.push(await newPage(options));
        return ownPages.at(-1);
      }
      if (!shared || shared.isClosed()) shared = await newPage({});
      isSharedInUse = true;
      return shared;
    }

    beforeAll(async () => {
      browser = await chromium.launch({
        executablePath,
        args: ['--disable-quic'],
        ignoreDefaultArgs: ['--hide-scrollbars'],
      });
    });
    afterEach(async () => {
      await Promise.all(ownPages.splice(0).map((page) => page.close()));
      if (isSharedInUse && !shared.isClosed()) await reset(shared);
      isSharedInUse = false;
      const printed = complaints;
      complaints = [];
      expect(printed).toEqual([]);
    });
    afterAll(() => browser.close());

    defineTests(async (url, options?) => {
      const page = await takePage(options);
      page.on('pageerror', (error) => complaints.push(error.message));
      page.on('console', (message) => {
        if (['warning', 'error'].includes(message.type())) complaints.push(message.text());
      });
      await page.goto(url);
      await page.locator('tbody tr').first().waitFor();
      return page;
    });
  });
}

/** Undoes what a test can leave behind in a page. */
async function reset(page) {
  await page.evaluate(() => {
    localStorage.clear();
    sessionStorage.clear();
  });
  for (const event of ['pageerror', 'console', 'request']) page.removeAllListeners(event);
  await page.goto('about:blank');
  await page.mouse.up();
  await page.mouse.move(0, 0);
}

export const columnTexts = (page, number) =>
  page.locator(`tbody tr > :nth-child(${number})`).allTextContents();

/** Waits until a column, counted from 1, starts with these texts. */
export const expectColumn = (page, number, start) =>
  eventually(async () =>
    expect((await columnTexts(page, number)).slice(0, start.length)).toEqual(start),
  );

export const focusedText = (page) => page.evaluate(() => document.activeElement.textContent);

/** The site's examples draw their rows after their controls, and say that they are busy meanwhile. */
export const rowsDrawn = (page) => page.locator('[aria-busy=true]').waitFor({ state: 'detached' });

export async function axeFindings(page) {
  // Colours are judged once they have stopped changing.
  await rowsDrawn(page);
  await page.waitForFunction(() =>
    document.getAnimations().every((animation) => !(animation instanceof CSSTransition)),
  );
  if (!(await page.evaluate('window.axe !== undefined'))) await page.evaluate(AXE_SOURCE);
  const violations = await page.evaluate(
    "axe.run({ resultTypes: ['violations'] }).then((results) => results.violations)",
  );
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`);
}
