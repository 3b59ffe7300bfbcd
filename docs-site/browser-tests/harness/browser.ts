import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { source as axeSource } from 'axe-core';
import { chromium, errors } from 'playwright-core';
import findChromium from './find-chromium';

const executablePath = findChromium();

/**
 * A `describe` whose tests open pages in Chromium. A test fails if its page prints a warning or
 * an error. With no Chromium, the tests are skipped.
 */
export function describeInBrowser(name, defineTests) {
  (executablePath ? describe : describe.skip)(name, () => {
    let browser;
    let complaints;

    beforeAll(async () => {
      browser = await chromium.launch({
        executablePath,
        args: ['--disable-quic'],
        ignoreDefaultArgs: ['--hide-scrollbars'],
      });
    });
    beforeEach(() => {
      complaints = [];
    });
    afterEach(async () => {
      await Promise.all(browser.contexts().map((context) => context.close()));
      expect(complaints).toEqual([]);
    });
    afterAll(() => browser.close());

    defineTests(async (url, options = {}) => {
      const page = await browser.newPage({ viewport: { width: 1360, height: 900 }, ...options });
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

/** Retries an assertion until the page has caught up. */
export async function eventually(assert) {
  for (const deadline = Date.now() + 20_000; ;) {
    try {
      return await assert();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}

export const columnTexts = (page, number) =>
  page.locator(`tbody tr > :nth-child(${number})`).allTextContents();

/** Waits until a column, counted from 1, starts with these texts. */
export const expectColumn = (page, number, start) =>
  eventually(async () =>
    expect((await columnTexts(page, number)).slice(0, start.length)).toEqual(start),
  );

export const focusedText = (page) => page.evaluate(() => document.activeElement.textContent);

export async function axeFindings(page) {
  await page.evaluate(axeSource);
  const { violations } = await page.evaluate('axe.run()');
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`);
}

/**
 * Saves a picture to look at, in `docs-site/screenshots/`. Chromium may never answer a capture. No
 * test reads the pictures, so that is only a warning, as long as the page itself still answers.
 */
export async function screenshot(page, name, fullPage = true, timeout = 15_000) {
  const path = join(__dirname, '..', '..', 'screenshots', `${name}.png`);
  await rm(path, { force: true });
  try {
    await page.screenshot({ path, fullPage, timeout });
  } catch (error) {
    if (!(error instanceof errors.TimeoutError)) throw error;
    await page.locator('html').waitFor({ state: 'attached', timeout });
    console.warn(`Chromium gave no picture of ${name} in ${timeout} ms.`);
  }
}
