import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { build, preview } from 'vite';
import { findChromium } from '../docs-site/browser-tests/harness/find-program.js';
import { defined } from './defined.js';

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
    args: ['--disable-quic'],
  });

  return {
    version: browser.version(),

    /**
     * Runs a gesture on a page of its own.
     *
     * @param {'rowpipe' | 'ag-grid'} contender
     * @param {import('./gestures.js').Gesture} gesture
     * @param {{ file: string, rows: import('./gestures.js').Row[] }} data
     */
    async visit(contender, gesture, { file, rows }) {
      copyFileSync(file, join(outDir, 'rows.json'));
      const page = await browser.newPage({ viewport: { width: 1200, height: 720 } });
      page.setDefaultTimeout(180_000);
      const session = await page.context().newCDPSession(page);
      async function usedBytes() {
        await session.send('HeapProfiler.collectGarbage');
        const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
        return usedSize + backingStorageSize;
      }

      try {
        await page.goto(`${defined(server.resolvedUrls).local[0]}#${contender}`);
        await page.evaluate(() => window.bench.load());
        await usedBytes();
        return await gesture.run({ page, rows, isOurs: contender === 'rowpipe', usedBytes });
      } finally {
        await page.close();
      }
    },

    close: () => Promise.all([browser.close(), server.close()]),
  };
}
