import { describeInBrowser, expectColumn, screenshot } from '../harness/browser';

describeInBrowser('the static index', (open) => {
  test.each(['SITE_URL', 'DEV_SERVER_URL'])(
    'finds, sorts and counts its bytes, from %s',
    async (name) => {
      const page = await open(`${process.env[name]}#/static`);
      const kilobytes = async () =>
        Number(/[\d,]+/.exec(await page.getByText(/^Fetched/).textContent())[0].replace(',', ''));
      const atFirst = await kilobytes();
      expect(atFirst).toBeLessThan(30);
      expect(
        await page.evaluate(
          "performance.getEntriesByType('resource').some(({ name }) => name.endsWith('cities.json'))",
        ),
      ).toBe(false);

      await page.getByRole('searchbox').fill('reykyavik');
      await expectColumn(page, 1, ['Reykjavík']);
      expect(await kilobytes()).toBeGreaterThan(atFirst);
      expect(await kilobytes()).toBeLessThan(300);
      await screenshot(page, 'static-search');

      await page.getByRole('searchbox').fill('');
      await page.getByRole('columnheader', { name: 'Country' }).click();
      await expectColumn(page, 2, ['Afghanistan']);
    },
  );
});
