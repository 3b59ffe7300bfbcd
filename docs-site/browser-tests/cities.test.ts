import {
  axeFindings,
  columnTexts,
  describeInBrowser,
  eventually,
  expectColumn,
  focusedText,
  rowsDrawn,
  screenshot,
} from './harness/browser';

describeInBrowser('the front page', (open) => {
  test('from the development server, shows every city, the code beside it, and the credit', async () => {
    const page = await open(process.env.DEV_SERVER_URL);
    expect(await page.locator('main').getByRole('status').textContent()).toBe('135,233 cities');
    expect(await page.locator('main pre').textContent()).toContain('compose(');
    expect(await page.getByRole('link', { name: 'GeoNames' }).count()).toBe(1);
  });

  test('searches, highlights, sorts and pages together', async () => {
    const page = await open(process.env.SITE_URL);
    await page.getByRole('button', { name: 'Next page' }).click();
    expect(await columnTexts(page, 1)).not.toContain('Shanghai');

    await page.getByRole('searchbox').pressSequentially('finl');
    await rowsDrawn(page);
    await expectColumn(page, 1, ['Helsinki', 'Espoo']);
    expect(await page.locator('.highlight').first().textContent()).toBe('Finl');

    await page.getByRole('columnheader', { name: 'City' }).click();
    await page.getByRole('columnheader', { name: 'City' }).click();
    await eventually(async () => expect((await columnTexts(page, 1))[0]).toMatch(/^Y/));
    await screenshot(page, 'cities-searched');
    expect(await axeFindings(page)).toEqual([]);

    await page.getByRole('searchbox').fill('no such city');
    await page.getByText('Nothing matches.').waitFor();
  });

  test('sorts from the keyboard; aria-sort follows and the focus stays', async () => {
    const page = await open(process.env.SITE_URL);
    await page.getByRole('columnheader', { name: 'Country' }).focus();
    await page.keyboard.press('Tab');
    for (const [key, direction, first] of [
      ['Enter', 'ascending', '0'],
      ['Space', 'descending', '22,315,474'],
    ]) {
      await page.keyboard.press(key);
      await expectColumn(page, 4, [first]);
      expect(await page.locator(':focus').getAttribute('aria-sort')).toBe(direction);
      expect(await focusedText(page)).toBe('Population');
    }
  });

  test('edits by mouse and by keyboard, and an edit can be searched', async () => {
    const page = await open(process.env.SITE_URL);
    await page.getByRole('cell', { name: 'Istanbul' }).first().click();
    await page.getByRole('textbox', { name: 'City' }).fill('<b>Byzantium</b>');
    await page.keyboard.press('Enter');
    await eventually(async () => expect(await focusedText(page)).toBe('<b>Byzantium</b>'));

    for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    const population = page.getByRole('textbox', { name: 'Population' });
    await population.fill('12abc');
    await page.keyboard.press('Enter');
    expect(await population.getAttribute('aria-invalid')).toBe('true');
    await screenshot(page, 'cities-editing');
    expect(await axeFindings(page)).toEqual([]);
    await population.fill('1200');
    await page.keyboard.press('Enter');
    await eventually(async () => expect(await focusedText(page)).toBe('1,200'));

    await page.keyboard.press('F2');
    await page.keyboard.type('9');
    await page.keyboard.press('Escape');
    await page.getByRole('searchbox').fill('byzantium');
    await eventually(async () => expect(await columnTexts(page, 4)).toEqual(['1,200']));
  });

  test('an edited row keeps its place and the focus until the next sort', async () => {
    const page = await open(process.env.SITE_URL);
    const header = page.getByRole('columnheader', { name: 'Population' });
    await header.click();
    await expectColumn(page, 4, ['0']);
    await page.locator('tbody td').nth(3).click();
    await page.getByRole('table').getByRole('textbox').fill('99000000');
    await page.keyboard.press('Enter');
    await eventually(async () => expect(await focusedText(page)).toBe('99,000,000'));
    await header.click();
    await expectColumn(page, 4, ['99,000,000', '22,315,474']);
  });

  test('a new page size keeps the top row, and the focus survives the last page', async () => {
    const page = await open(process.env.SITE_URL);
    await page.getByRole('button', { name: 'Page 4' }).click();
    const [top] = await columnTexts(page, 1);
    await page.getByLabel('Rows per page').selectOption('25');
    expect(await page.locator('.pagination-range').textContent()).toBe('26–50 of 135,233');
    expect(await columnTexts(page, 1)).toContain(top);

    await page.getByRole('button', { name: 'Last page' }).press('Enter');
    expect([await focusedText(page), (await columnTexts(page, 1)).length]).toEqual(['»', 8]);
  });

  test('a click on another cell, or Tab, commits and moves on', async () => {
    const page = await open(process.env.SITE_URL);
    await page.locator('tbody td').nth(0).click();
    await page.getByRole('table').getByRole('textbox').fill('One');
    await page.locator('tbody td').nth(1).click();
    await page.getByRole('textbox', { name: 'Region' }).fill('Two');
    await page.keyboard.press('Tab');
    expect(await focusedText(page)).toBe('China');
    expect((await page.locator('tbody td').allTextContents()).slice(0, 2)).toEqual(['One', 'Two']);
  });
});
