// Builds the examples of the guide to other frameworks as they are written, and uses each in a browser.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import {
  columnTexts,
  describeInBrowser,
  eventually,
  expectColumn,
  screenshot,
} from '../../docs-site/browser-tests/harness/browser';
import { readPage } from '../../scripts/docs/pages';
import { published } from '../../scripts/workspace';
import { serve } from '../serve';
import { createApp, install, run, tarballOf } from './apps';

const blockOf = (language) =>
  readPage('docs/frameworks.md').tokens.find(({ info }) => info === language).content;

const pageOf = (body) => `<!doctype html><link rel="icon" href="data:," /><main>${body}</main>`;
const mounting = (code) => pageOf(`<div id="app"></div><script type="module">${code}</script>`);

const FRAMEWORKS = {
  vue: {
    packages: ['vue@3', '@vitejs/plugin-vue@6'],
    files: () => ({
      'vite.config.js':
        "import vue from '@vitejs/plugin-vue'; export default { plugins: [vue()] };",
      'App.vue': blockOf('vue'),
      'index.html': mounting(
        "import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('#app');",
      ),
    }),
  },
  svelte: {
    packages: ['svelte@5', '@sveltejs/vite-plugin-svelte@7'],
    files: () => ({
      'vite.config.js':
        "import { svelte } from '@sveltejs/vite-plugin-svelte'; export default { plugins: [svelte()] };",
      'App.svelte': blockOf('svelte'),
      'index.html': mounting(
        "import { mount } from 'svelte'; import App from './App.svelte'; mount(App, { target: document.querySelector('#app') });",
      ),
    }),
  },
  plain: { packages: [], files: () => ({ 'index.html': pageOf(blockOf('html')) }) },
};

function buildApp(name) {
  const { packages, files } = FRAMEWORKS[name];
  const app = createApp(`framework-${name}`, { type: 'module' });
  install(
    app,
    tarballOf(published.find((pkg) => pkg.name === 'storetabular')),
    'vite@8',
    ...packages,
  );
  const prices = blockOf('ts').replace('rowpipe/storetabular', 'storetabular');
  for (const [file, text] of Object.entries({ ...files(), 'prices.ts': prices }))
    writeFileSync(join(app, file), text);
  run('npx vite build', app);
  return app;
}

const serveFolder = (folder) =>
  serve(({ url }) => {
    const { pathname } = new URL(url);
    const isScript = extname(pathname) === '.js';
    return new Response(readFileSync(join(folder, isScript ? pathname : 'index.html')), {
      headers: { 'content-type': `text/${isScript ? 'javascript' : 'html'}; charset=utf-8` },
    });
  });

describeInBrowser('the store, from an install that has no React', (open) => {
  test.each(Object.keys(FRAMEWORKS))('shows a live table in %s', async (name) => {
    const app = buildApp(name);
    expect(existsSync(join(app, 'node_modules', 'react'))).toBe(false);
    const server = await serveFolder(join(app, 'dist'));
    try {
      const page = await open(server.url);
      await page.getByText('100000 rows').waitFor();
      const prices = async () => (await columnTexts(page, 2)).map(Number);
      const [highest] = await prices();
      await eventually(async () => expect((await prices()).at(-1)).toBeGreaterThan(highest));
      const shown = await prices();
      expect([shown.length, shown]).toEqual([10, shown.toSorted((a, b) => b - a)]);
      await screenshot(page, `framework-${name}`);

      await page.getByLabel('Search').pressSequentially('item 12345');
      await expectColumn(page, 1, ['Item 12345']);
      await page.getByText('1 rows', { exact: true }).waitFor();
    } finally {
      await server.close();
    }
  });
});
