import { readPages } from '../../../scripts/docs/pages';
import { axeFindings, describeInBrowser, screenshot } from '../harness/browser';

const titles = readPages().map(({ headings }) => headings[0].text);

describeInBrowser('the manual', (open) => {
  test.each([
    ['wide', 'light', { width: 1360, height: 900 }],
    ['phone', 'dark', { width: 375, height: 740 }],
  ])(
    'on a %s screen, %s: each page is in the navigation and fits, its links lead on, and axe finds nothing',
    async (screen, colorScheme, viewport) => {
      const page = await open(`${process.env.SITE_URL}#/docs/overview`, { viewport, colorScheme });
      const hashesOf = (selector) =>
        page.locator(selector).evaluateAll((all) => all.map(({ hash }) => hash));
      const seen = [];
      const targets = [];
      const links = new Set();

      for (const hash of await hashesOf('.manual-nav ul[aria-label] > li > a')) {
        if (screen === 'phone') await page.getByRole('button', { name: 'Contents' }).click();
        await page.locator(`.manual-nav a[href="${hash}"]`).click();
        await page
          .locator(`.manual-nav a[aria-current][href="${hash}"]`)
          .waitFor({ state: 'attached' });
        seen.push(await page.locator('article h1').textContent());
        const ids = await page
          .locator('article [id]')
          .evaluateAll((all) => all.map(({ id }) => id));
        targets.push(hash, ...ids.map((id) => `${hash}#${id}`));
        for (const link of await hashesOf('article div a[href]:not([href^=http]), .manual-nav a'))
          links.add(link);

        await page.evaluate(() => Promise.all([...document.images].map((image) => image.decode())));
        await screenshot(page, `${hash.slice(2).replace('/', '-')}-${screen}`);
        const width = await page.evaluate(() => document.documentElement.scrollWidth);
        expect([hash, width <= viewport.width, await axeFindings(page)]).toEqual([hash, true, []]);
      }
      expect(seen.toSorted()).toEqual(titles.toSorted());
      expect([...links].filter((link) => !targets.includes(link))).toEqual([]);
    },
    900_000,
  );
});
