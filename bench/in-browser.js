import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { build, preview } from 'vite';
import { findChromium } from '../docs-site/browser-tests/harness/find-program.js';
import { defined } from './defined.js';
import { median } from './measure.js';
import { KEYSTROKES } from './works.js';

/** @typedef {import('./measure.js').Measurement} Measurement */

/**
 * Builds the page for production, and serves it on this machine. Gives nothing with no Chromium.
 *
 * @param {string} outDir
 */
export async function startBrowser(outDir) {
  const executablePath = findChromium();
  if (!executablePath) return undefined;

  /** @type {import('vite').InlineConfig} */
  const config = {
    root: join(import.meta.dirname, 'browser'),
    configFile: false,
    logLevel: 'error',
    build: { outDir, emptyOutDir: true },
  };
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-quic', '--js-flags=--expose-gc'],
  });

  /**
   * @template Result
   * @param {string} contender
   * @param {string} dataFile
   * @param {(page: import('playwright-core').Page) => Promise<Result>} action
   */
  async function onPage(contender, dataFile, action) {
    copyFileSync(dataFile, join(outDir, 'rows.json'));
    const page = await browser.newPage({ viewport: { width: 1200, height: 720 } });
    try {
      await page.goto(`${defined(server.resolvedUrls).local[0]}#${contender}`);
      return await action(page);
    } finally {
      await page.close();
    }
  }

  return {
    version: browser.version(),

    /** @type {(contender: string, work: string, dataFile: string) => Promise<Measurement | undefined>} */
    measure: (contender, work, dataFile) =>
      onPage(contender, dataFile, (page) => page.evaluate((name) => window.measure(name), work)),

    /** @type {(contender: string, dataFile: string) => Promise<Record<string, Measurement>>} */
    interact: (contender, dataFile) =>
      onPage(contender, dataFile, async (page) => {
        await page.evaluate(() => window.mount());
        const frames = (await page.evaluate(() => window.scrollFrames())).sort((a, b) => a - b);
        const rounds = [];
        for (let round = 0; round < 3; round++) {
          let sum = 0;
          for (const key of defined(KEYSTROKES.at(-1))) {
            await page.locator('body > input').press(key);
            sum += await page.evaluate(() => window.lastKey);
          }
          rounds.push(sum / KEYSTROKES.length);
          await page.locator('body > input').fill('');
        }
        return {
          'A keystroke to paint': { value: median(rounds) },
          'A frame while scrolling, median': { value: median(frames) },
          'A frame while scrolling, 95th percentile': {
            value: defined(frames[Math.floor(frames.length * 0.95)]),
          },
        };
      }),

    /** @type {(contender: string, dataFile: string) => Promise<Record<string, Measurement>>} */
    edit: (contender, dataFile) =>
      onPage(contender, dataFile, async (page) => {
        await page.evaluate(() => window.mountEditable());
        await page
          .locator('[row-index="0"] [col-id="name"], [data-virtual-index="0"] > :nth-child(2)')
          .click();
        /** @param {string} key */
        const timeOf = (key) =>
          page.keyboard.press(key).then(() => page.evaluate(() => window.lastKey));

        const moves = [];
        for (let move = 0; move < 60; move++)
          moves.push(await timeOf(move < 30 ? 'ArrowDown' : 'ArrowUp'));
        const edits = [];
        for (let edit = 0; edit < 9; edit++) {
          for (const key of ['F2', 'Control+a', 'Q', `${edit}`]) await timeOf(key);
          edits.push(await timeOf('Enter'));
          await page.getByText(`Q${edit}`, { exact: true }).waitFor();
        }
        return {
          'Grid: a move of the cursor, to paint': { value: median(moves) },
          'Grid: a committed edit, to paint': { value: median(edits) },
        };
      }),

    close: () => Promise.all([browser.close(), server.close()]),
  };
}
