import {
  axeFindings,
  columnTexts,
  describeInBrowser,
  eventually,
  expectColumn,
  focusedText,
  screenshot,
} from './harness/browser';

for (const react of ['18', '19']) {
  describeInBrowser(`applications written for the originals, on React ${react}`, (open) => {
    async function openApp(name) {
      const page = await open(`${process.env[`APPS_${react}_URL`]}#${name}`);
      expect(await page.locator('body').getAttribute('data-react')).toMatch(`${react}.`);
      return page;
    }
    const commits = async (page) => JSON.parse(await page.locator('output').textContent());

    test('search, highlight and sort nested columns', async () => {
      const page = await openApp('catalogue');
      await page.getByRole('button', { name: 'Sort by Family' }).click();
      await page.getByRole('button', { name: 'Sort by Given' }).click();
      await expectColumn(page, 2, ['Tom', 'Ida', 'Mara']);
      expect(await page.locator('.sort-order').allTextContents()).toEqual(['2', '1']);
      await screenshot(page, 'app-catalogue');
      expect(await axeFindings(page)).toEqual([]);

      await page.locator('.sort-value', { hasText: 'Family' }).dblclick();
      await expectColumn(page, 2, ['Ida', 'Mara', 'Tom']);

      await page.getByRole('textbox', { name: 'Search', exact: true }).pressSequentially('fict');
      await page.getByRole('textbox', { name: 'Search Family' }).pressSequentially('qu');
      expect(await columnTexts(page, 1)).toEqual(['Quiet Harbours']);
      expect(await page.locator('.highlight').allTextContents()).toEqual(['Qu', 'Fict']);
    });

    test('open, sort and search a tree', async () => {
      const page = await openApp('workshop');
      await page.getByRole('columnheader').click();
      await page.locator('.show-more').last().click();
      await expectColumn(page, 1, ['Paints', 'Tools', 'Saws', 'Drills']);

      await page.getByRole('button', { name: 'Open all' }).click();
      expect(await axeFindings(page)).toEqual([]);
      await page.getByRole('textbox').fill('jig');
      expect(await columnTexts(page, 1)).toEqual(['Tools', 'Saws', 'Jigsaw']);
    });

    test('use every editor with the keyboard alone, one commit each', async () => {
      const page = await openApp('stock');
      for (const [keys, shown] of [
        [['End', 's', 'Enter'], 'Flours'],
        [['ArrowUp', 'Enter'], '3'],
        [['ArrowDown', 'ArrowDown', 'Enter'], 'm'],
        [['Enter'], 'yes'],
      ]) {
        await page.keyboard.press('Tab');
        await page.keyboard.press('Enter');
        expect(await axeFindings(page)).toEqual([]);
        for (const key of keys) await page.keyboard.press(key);
        await eventually(async () => expect(await focusedText(page)).toBe(shown));
      }
      expect(await commits(page)).toEqual(['Flours', 3, 'm', true]);
    });

    test('the Enter that confirms an IME composition does not commit', async () => {
      const page = await openApp('stock');
      await page.getByRole('cell', { name: 'Flour' }).click();
      await page.getByRole('textbox').fill('');
      const session = await page.context().newCDPSession(page);
      await session.send('Input.imeSetComposition', {
        text: 'こめ',
        selectionStart: 2,
        selectionEnd: 2,
      });
      await session.send('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key: 'Enter',
        windowsVirtualKeyCode: 229,
      });
      await session.send('Input.insertText', { text: '米' });
      await session.send('Input.dispatchKeyEvent', {
        type: 'keyUp',
        key: 'Enter',
        windowsVirtualKeyCode: 13,
      });
      expect(await commits(page)).toEqual([]);

      await page.keyboard.press('Enter');
      expect(await commits(page)).toEqual(['米']);
    });
  });
}
