import { describeInBrowser, expectColumn, screenshot } from './harness/browser';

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
});
