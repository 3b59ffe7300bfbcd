import { axeFindings, describeInBrowser, screenshot } from '../harness/browser';
import { openDataSet } from '../harness/data-set';
import { press } from '../harness/gestures';
import { openSheet } from '../harness/grid';

const THEMES = ['light', 'dark', 'contrast', 'ledger', 'sheet', 'paper', 'violet', 'midnight'];

describeInBrowser("the grid's themes", (open) => {
  test.each(THEMES)(
    'axe finds nothing in the theme %s, with a range, marks, a menu and a notice',
    async (theme) => {
      const { page, cell, header } = await openSheet(
        open,
        `theme=${theme}&selectable=1&save=1&perPage=6&rows=40`,
      );
      await page.getByRole('searchbox').fill('n');
      await header('Size').click();
      await page.getByLabel('Select row 4').check();
      await cell(1, 'Name').click();
      await press(page, 'Shift+ArrowDown', 'Shift+ArrowRight', 'Delete', 'Control+h');
      expect(await axeFindings(page)).toEqual([]);
      await cell(5, 'Due').click({ button: 'right' });
      expect(await axeFindings(page)).toEqual([]);
    },
  );

  test.each(THEMES)(
    'nor with groups, chips, a header menu and each filter in %s',
    async (theme) => {
      const state = {
        groupBy: ['Major Genre', 'MPAA Rating'],
        where: { Director: { $nin: [null, ''] }, 'US Gross': { $gt: 5 } },
      };
      const { page, choose } = await openDataSet(open, { theme, state });
      await choose('US Gross');
      expect(await axeFindings(page)).toEqual([]);
      await page.getByRole('menuitem', { name: 'Filter…' }).click();
      for (const [kind, part] of [
        ['Range', '.filter-histogram'],
        ['Values', '.filter-list li'],
        ['Conditions', '.filter-rule'],
      ]) {
        await page.getByRole('button', { name: kind }).click();
        await page.locator(part).first().waitFor();
        expect(await axeFindings(page)).toEqual([]);
      }
    },
  );

  test('on the site, the cities take each theme, and a failing backend rolls an edit back', async () => {
    const page = await open(`${process.env.SITE_URL}#/grid`);
    const cell = (row, column) => page.locator(`tr[data-virtual-index="${row}"] > td`).nth(column);
    await page.getByLabel('Backend').selectOption('failing');
    await cell(0, 1).click();
    await page.keyboard.type('Atlantis');
    await press(page, 'Enter');
    await page.getByText('The server is not answering.').waitFor();
    expect(await cell(0, 1).textContent()).toBe('Shanghai');

    for (const theme of THEMES) {
      await page.getByLabel('Theme', { exact: true }).selectOption(theme);
      await cell(2, 3).click();
      await press(
        page,
        'Escape',
        'Shift+ArrowDown',
        'Shift+ArrowDown',
        'Shift+ArrowRight',
        'Shift+ArrowRight',
      );
      await screenshot(page, `grid-theme-${theme}`, false);
    }
  });
});
