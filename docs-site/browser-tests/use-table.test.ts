import { describeInBrowser, eventually, expectColumn, screenshot } from './harness/browser';

describeInBrowser('useTable on the site', (open) => {
  test('the address restores the search, the sort and the page, and groups open', async () => {
    const page = await open(`${process.env.SITE_URL}#/hook`);
    await page.getByRole('searchbox').pressSequentially('finland');
    await page.getByRole('columnheader', { name: 'City' }).click();
    await page.getByRole('button', { name: 'Next page' }).click();
    const names = await page.locator('tbody td:nth-child(2)').allTextContents();
    await page.reload();
    await expectColumn(page, 2, names);
    expect(await page.getByRole('searchbox').inputValue()).toBe('finland');

    await page.getByLabel('Group by country').check();
    await page.getByRole('button', { name: 'Children of Finland' }).click();
    await page.getByLabel('Select all').check();
    await page.getByText(/(\d+) cities, \1 selected/).waitFor();
    await screenshot(page, 'hook-grouped');
  });

  test('a worker sorts a million rows while the page goes on drawing, and gives more at the end', async () => {
    const page = await open(`${process.env.SITE_URL}#/worker`);
    await page.getByText('200 of 1,081,864 loaded').waitFor();
    // On the page's own thread, no frame at all could be drawn between the click and the answer.
    const frames = await page.evaluate(async () => {
      const nextFrame = () => new Promise(requestAnimationFrame);
      document.querySelector('th').click();
      await nextFrame();
      let count = 0;
      for (; document.querySelector('[aria-busy=true]'); count++) await nextFrame();
      return count;
    });
    expect(frames).toBeGreaterThan(5);

    await page.getByRole('searchbox').pressSequentially('lodz poland');
    await expectColumn(page, 2, ['Poland']);
    await page.getByRole('searchbox').fill('finland');
    await expectColumn(page, 2, ['Finland']);
    await page.getByRole('region').evaluate((box) => box.scrollTo(0, 1e6));
    await eventually(async () =>
      expect(await page.getByRole('status').textContent()).toMatch(/^400 of/),
    );
  });
});
