import { axeFindings, describeInBrowser, screenshot } from '../harness/browser';

const PAGES = [
  '',
  'tree',
  'search',
  'sort',
  'filter',
  'group',
  'select',
  'million',
  'hook',
  'worker',
  'static',
  'reorder',
  'edit',
  'grid',
  'csv',
];
const SCREENS = { wide: { width: 1360, height: 900 }, phone: { width: 375, height: 740 } };

describeInBrowser('every example', (open) => {
  for (const [screen, viewport] of Object.entries(SCREENS)) {
    test.each(['light', 'dark'])(
      `on a ${screen} screen, %s: fits, and axe finds nothing`,
      async (colorScheme) => {
        for (const path of PAGES) {
          const page = await open(`${process.env.SITE_URL}#/${path}`, { viewport, colorScheme });
          await screenshot(page, `${path || 'cities'}-${screen}-${colorScheme}`);
          expect(
            await page.evaluate(() => document.documentElement.scrollWidth),
          ).toBeLessThanOrEqual(viewport.width);
          expect(await axeFindings(page)).toEqual([]);
          await page.close();
        }
      },
      600_000,
    );
  }

  test('is in the navigation, and the chosen theme outlasts a reload', async () => {
    const page = await open(process.env.SITE_URL);
    const links = await page
      .locator('main > nav a')
      .evaluateAll((all) => all.map(({ hash }) => hash));
    expect(links).toEqual(PAGES.map((path) => `#/${path}`));

    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await background();
    await page.getByRole('button', { name: 'Dark theme' }).click();
    await page.reload();
    await page.getByRole('button', { name: 'Dark theme', pressed: true }).waitFor();
    expect(await background()).not.toBe(light);
  });
});
