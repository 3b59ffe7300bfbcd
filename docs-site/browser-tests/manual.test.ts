import { axeFindings, describeInBrowser, eventually, screenshot } from './harness/browser';
import { press } from './harness/gestures';

const WIDE = { width: 1360, height: 900 };
const PHONE = { width: 375, height: 740 };

const focusedHeading = (page) =>
  page.evaluate(() => {
    const { top } = document.activeElement.getBoundingClientRect();
    return (
      top >= 0 && top < innerHeight && document.activeElement.closest('h1, h2, h3')?.textContent
    );
  });
const expectHeading = (page, text) =>
  eventually(async () => expect(await focusedHeading(page)).toBe(text));

describeInBrowser('the manual', (open) => {
  const visit = (path, options?) => open(`${process.env.SITE_URL}#/${path}`, options);

  test.each(['SITE_URL', 'DEV_SERVER_URL'])(
    'a link goes to its section, and Back returns, at %s',
    async (server) => {
      const page = await open(`${process.env[server]}#/docs/columns#types`);
      await expectHeading(page, 'Types');
      expect(await page.locator('article .sh__token--keyword').first().textContent()).toBe(
        'import',
      );
      await page.locator('article').getByRole('link', { name: 'grouptabular' }).click();
      await expectHeading(page, 'Aggregates');
      await page.goBack();
      await expectHeading(page, 'Types');
    },
  );

  test.each([WIDE, PHONE])(
    'the search finds a section despite a typo, $width wide',
    async (viewport) => {
      const page = await visit('docs/overview', { viewport });
      await page.getByLabel('Search the manual').fill('optimsitic');
      const hits = page.getByRole('search').getByRole('link');
      await eventually(async () =>
        expect(await hits.first().textContent()).toBe('edittabular › Optimistic saving'),
      );
      expect(await axeFindings(page)).toEqual([]);
      await screenshot(page, `site-search-${viewport.width}`, false);
      await press(page, 'Enter');
      await expectHeading(page, 'Optimistic saving');
      expect(await hits.count()).toBe(0);
    },
  );

  test("an example shows each of its files, and links with its package's page", async () => {
    const page = await visit('packages/sortabular');
    await page.locator('.related').getByRole('link', { name: 'Sort' }).click();
    await page.getByLabel('Source').selectOption('sorted-cities.tsx');
    expect(await page.locator('.source pre').textContent()).toContain(
      'export function SortedCities',
    );
    await page.locator('.related').getByRole('link', { name: 'sortabular' }).click();
    await expectHeading(page, 'sortabular');
  });

  test('an unknown address says so', async () => {
    const page = await visit('docs/overview');
    await page.goto(`${process.env.SITE_URL}#/docs/nothing`);
    await page.getByRole('heading', { name: 'There is no such page.' }).waitFor();
    expect(await axeFindings(page)).toEqual([]);
  });
});
