import {
  axeFindings,
  columnTexts,
  describeInBrowser,
  eventually,
  expectColumn,
  screenshot,
} from './harness/browser';

describeInBrowser('the tree page', (open) => {
  const openTree = () => open(`${process.env.SITE_URL}#/tree`);

  test('opens and closes by mouse and keyboard', async () => {
    const page = await openTree();
    await page.getByRole('button', { name: 'Children of China' }).click();
    await expectColumn(page, 2, ['Country', 'Region']);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await expectColumn(page, 2, ['Country', 'Region', 'City']);
    await page.keyboard.press('Space');
    await expectColumn(page, 2, ['Country', 'Region', 'Region']);

    await page.getByRole('button', { name: 'Expand all' }).click();
    await page.getByText(/ of 139,\d+$/).waitFor();
    await page.getByRole('button', { name: 'Collapse all' }).click();
    await expectColumn(page, 2, ['Country', 'Country']);
  });

  test('a search shows each match under its region and country', async () => {
    const page = await openTree();
    await page.getByRole('searchbox').fill('tampere');
    await eventually(async () =>
      expect(await columnTexts(page, 1)).toEqual(['Finland', 'Pirkanmaa', 'Tampere']),
    );
    await page.getByRole('searchbox').fill('bergen');
    await expectColumn(page, 1, ['United States', 'New York', 'Bergen Beach']);
    await screenshot(page, 'tree-searched');
    expect(await axeFindings(page)).toEqual([]);
  });

  test('a search can leave descendants out', async () => {
    const page = await openTree();
    await page.getByRole('searchbox').fill('pirkanmaa');
    await expectColumn(page, 1, ['Finland', 'Pirkanmaa', 'Tampere']);
    await page.getByLabel('Descendants').uncheck();
    await eventually(async () =>
      expect(await columnTexts(page, 1)).toEqual(['Finland', 'Pirkanmaa']),
    );
  });

  test('a sort orders every level', async () => {
    const page = await openTree();
    await page.getByRole('columnheader', { name: 'Place' }).click();
    await page.getByRole('button', { name: 'Children of Afghanistan' }).click();
    await expectColumn(page, 1, ['Afghanistan', 'Badakhshan', 'Badghis']);
  });
});
