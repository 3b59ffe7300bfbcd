import {
  axeFindings,
  columnTexts,
  describeInBrowser,
  eventually,
  expectColumn,
  rowsDrawn,
  screenshot,
} from './harness/browser';

describeInBrowser('the examples', (open) => {
  const visit = (path) => open(`${process.env.SITE_URL}#/${path}`);
  const status = (page) => page.getByRole('status').textContent();

  test('search forgives typos, skipped letters and accents, and marks what it found', async () => {
    const page = await visit('search');
    await expectColumn(page, 1, ['Reykjavík']);
    for (const [strategy, text, city, marks] of [
      ['With letters skipped', 'nwyrk', 'New York City', ['N', 'w', 'Y', 'rk']],
      ['Anywhere', 'poland lodz', 'Łódź', ['Łódź', 'Poland']],
    ]) {
      await page.getByLabel('Match').selectOption(strategy);
      await page.getByRole('searchbox').fill(text);
      await expectColumn(page, 1, [city]);
      expect(await page.locator('tbody tr:first-child .highlight').allTextContents()).toEqual(
        marks,
      );
    }
  });

  test('Shift adds sorted columns up to the limit, and a pinned row stays on top', async () => {
    const page = await visit('sort');
    const header = (name) => page.getByRole('columnheader', { name });
    await expectColumn(page, 2, ['Buenos Aires', 'Mexico City']);
    await page.getByRole('button', { name: 'Pin Moscow' }).click();
    await rowsDrawn(page);

    await header('Country').click({ modifiers: ['Shift'] });
    await rowsDrawn(page);
    await header('City').press('Shift+Enter');
    await rowsDrawn(page);
    expect(await page.getByRole('columnheader').allTextContents()).toEqual([
      'Pin',
      'City3↑',
      'Country2↑',
      'Kind',
      'Population1↓',
    ]);
    await expectColumn(page, 2, ['Moscow', 'Shanghai']);
    await screenshot(page, 'sort-pinned');
    expect(await axeFindings(page)).toEqual([]);
  });

  test("filters combine, and a facet's count is what it finds", async () => {
    const page = await visit('filter');
    const japan = page.getByRole('checkbox', { name: /^Japan/ });
    const [count] = /\d+/.exec(await japan.locator('..').textContent());
    await japan.check();
    await eventually(async () => expect(await status(page)).toBe(`${count} cities where`));
    await page.getByLabel('Is a capital').selectOption('Yes');
    await eventually(async () => expect(await columnTexts(page, 1)).toEqual(['Tokyo']));
  });

  test('groups open level by level, and the footer follows the aggregate', async () => {
    const page = await visit('group');
    await page.getByRole('button', { name: 'Children of China' }).click();
    await page.getByRole('button', { name: 'Children of Shanghai' }).press('Enter');
    await expectColumn(page, 1, [
      expect.stringMatching(/^China/),
      expect.stringMatching(/^Shanghai \d/),
      'Shanghai',
    ]);
    await page.getByLabel('Aggregate').selectOption('Largest');
    await eventually(async () =>
      expect(await page.locator('tfoot td').allTextContents()).toEqual([
        'All cities',
        '22,315,474',
      ]),
    );
    await screenshot(page, 'group-open');
    expect(await axeFindings(page)).toEqual([]);
  });

  test('a parent is mixed, Shift takes a range, and a selection outlasts its page', async () => {
    const page = await visit('select');
    const boxes = page.locator('tbody input');
    const states = () =>
      boxes.evaluateAll((all) =>
        all
          .slice(0, 5)
          .map((box) => (box.indeterminate ? '-' : box.checked ? 'x' : 'o'))
          .join(''),
      );
    await page.getByRole('button', { name: 'Children of China' }).click();
    await rowsDrawn(page);
    await boxes.nth(1).click();
    await boxes.nth(3).press('Shift+Space');
    await eventually(async () => expect(await states()).toBe('-xxxo'));
    await screenshot(page, 'select-mixed');
    expect(await axeFindings(page)).toEqual([]);

    const selected = await status(page);
    await page.getByRole('button', { name: 'Next page' }).click();
    expect([await states(), await status(page)]).toEqual(['ooooo', selected]);
  });
});
