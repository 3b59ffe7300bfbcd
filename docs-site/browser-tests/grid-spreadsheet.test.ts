import { readFileSync } from 'node:fs';
import { describeInBrowser, expectSoon, screenshot } from './harness/browser';
import { press } from './harness/gestures';
import { enter, openSheet } from './harness/grid';

const clipboard = async (page) =>
  (await page.evaluate(() => navigator.clipboard.readText())).replaceAll('\r\n', '\n');
const setClipboard = (page, formats) =>
  page.evaluate((given) => {
    const blobs = Object.entries(given).map(([type, text]) => [type, new Blob([text], { type })]);
    return navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
  }, formats);
const choose = (page, name) => page.getByRole('menuitem', { name, exact: true }).click();
const enabledItems = (page) =>
  page
    .locator('[role=menuitem]:not([aria-disabled])')
    .evaluateAll((items) => items.map((item) => item.firstChild.textContent));

describeInBrowser("the grid's spreadsheet habits", (open) => {
  test('after typing, an arrow commits and moves; after F2 or a click, it moves the caret', async () => {
    const { page, cell, expectValues, expectFocus } = await openSheet(open, 'rows=4');
    await cell(0, 'Name').click();
    await press(page, ...'abc', 'ArrowDown', ...'def', 'Enter');
    await press(page, 'F2', 'End', 'ArrowLeft', 'x', 'Enter');
    await press(page, ...'ac', 'F2', 'ArrowLeft', 'b', 'F2', 'ArrowRight');
    await expectValues('name', ['abc', 'def', 'nx2', 'abc']);
    await press(page, '-', '1', 'ArrowUp');
    await page.getByText('Too small.').waitFor();
    await press(page, 'Backspace', 'Backspace', '7');
    await page.locator('[data-editing] input').click();
    await press(page, 'ArrowLeft', '1', 'Enter');
    await expectValues('size', [10, 20, 30, 17]);
    await expectFocus('3 Size');
  });

  test('Alt+Enter breaks a line, and Enter returns to the column where Tabs began', async () => {
    const { page, cell, expectValues, expectFocus } = await openSheet(open, 'rows=2');
    await cell(0, 'Name').click();
    await press(page, 'a', 'Alt+Enter', 'c', 'ArrowLeft', 'b', 'Tab', '5', 'Tab', 'o', 'Enter');
    await expectValues('name', ['a\nbc', 'n1']);
    await expectValues('kind', ['oak', 'elm']);
    await expectFocus('1 Name');
  });

  test('Ctrl adds and removes ranges, and Ctrl+Enter fills them all as one step', async () => {
    const { page, cell, header, expectValues } = await openSheet(open);
    const withCtrl = { modifiers: ['Control'] };
    await cell(0, 'Size').click();
    await cell(2, 'Size').click({ modifiers: ['Shift'] });
    await cell(1, 'Size').click(withCtrl);
    await cell(4, 'Size').click(withCtrl);
    await expectSoon(() => page.locator('.grid-figures').textContent(), 'Count 3Sum 90Mean 30');
    await screenshot(page, 'grid-ranges', false);
    await press(page, '7', 'Control+Enter');
    await expectValues('size', [7, 20, 7, 40, 7, 60]);
    expect(await page.locator('[aria-selected=true]').count()).toBe(3);
    await press(page, 'Control+z');
    await expectValues('size', [10, 20, 30, 40, 50, 60]);
    await page.getByRole('status').getByText('3 changes undone').waitFor();

    await header('Name').click(withCtrl);
    await header('Kind').click(withCtrl);
    await cell(0, 'Kind').click({ button: 'right' });
    await choose(page, 'Copy with headers');
    await expectSoon(async () => (await clipboard(page)).split('\n', 2), ['Name\tKind', 'n0\tash']);
  });

  test('a double click on the fill handle continues to the last row', async () => {
    const { page, cell, expectValues } = await openSheet(open, 'rows=4');
    await enter(page, cell(0, 'Name'), 'Item 1');
    await press(page, 'ArrowUp');
    await page.locator('.grid-fill-handle').dblclick();
    await expectValues('name', ['Item 1', 'Item 2', 'Item 3', 'Item 4']);
    expect(await page.locator('[data-editing]').count()).toBe(0);
  });

  test('ticked rows are copied and removed', async () => {
    const { page, cell, expectValues } = await openSheet(open, 'rows=4&selectable=1');
    for (const row of [0, 2]) await page.locator('tbody [type=checkbox]').nth(row).check();
    await press(page, 'Delete', 'Control+c');
    const names = async () => (await clipboard(page)).split('\n').map((line) => line.slice(0, 5));
    await expectSoon(names, ['n0\t10', 'n2\t30']);
    await cell(0, 'Size').click({ button: 'right' });
    await screenshot(page, 'grid-ticked-menu', false);
    await choose(page, 'Remove rows');
    await expectValues('id', [1, 3]);
  });

  test('the menus of a header and of a group have no item that does nothing', async () => {
    const { page, cell, header } = await openSheet(open);
    await cell(0, 'Size').click();
    await header('Kind').click({ button: 'right' });
    await page.getByRole('menu').waitFor();
    expect(await page.locator('[role=menu] [aria-disabled]').count()).toBe(0);
    expect(await enabledItems(page)).toEqual([
      'Filter…',
      'Group by: Kind',
      'Aggregate',
      'Move left',
      'Move right',
      'Fit to content',
      'Hide column',
      'Find and replace',
      'Columns',
    ]);
    await choose(page, 'Group by: Kind');
    await page.locator('.grid-group').first().waitFor();
    await cell(0, 'Size').click({ button: 'right' });
    expect((await enabledItems(page)).join()).not.toMatch(/Cut|Copy|Paste|Clear|Remove|Filter/);
    expect(await page.locator('.grid-fill-handle').count()).toBe(0);
  });

  test('a click in the details or on a total takes the keys away from the cells', async () => {
    const { page, cell, expectValues } = await openSheet(open, 'rows=2&details=1');
    await page.getByRole('button', { name: 'Details' }).first().click();
    for (const other of ['.grid-detail-row td', 'tfoot td:nth-last-child(6)']) {
      await cell(0, 'Size').click();
      await page.locator(other).click();
      await press(page, 'Delete', '5', 'Enter');
    }
    await enter(page, cell(1, 'Size'), '1');
    await expectValues('size', [10, 1]);
  });

  test.each(['keys', 'menu'])(
    "an empty grid takes a spreadsheet's exact values: %s",
    async (way) => {
      const { page, expectValues, expectFocus } = await openSheet(open, 'rows=1');
      await page.evaluate('setRows([])');
      const html = readFileSync('packages/edittabular/fixtures/calc-clipboard.html', 'utf8');
      await setClipboard(page, { 'text/html': html });
      await page.getByText('No rows').click({ button: way === 'menu' ? 'right' : 'left' });
      if (way === 'menu') await choose(page, 'Paste');
      else await press(page, 'Control+v');
      // The column refuses the second number, -0.4, which the sheet shows as 0.
      await expectValues('size', [64.123, undefined, 1e21, undefined, undefined]);
      await expectFocus('0 Name');
    },
  );

  test('the user gives a new row its key, and required columns are marked', async () => {
    const { page, cell, header, expectValues, expectFocus, expectNotice } = await openSheet(
      open,
      'rows=2&idField=name&changes=1',
    );
    await page.getByRole('button', { name: 'Add a row' }).click();
    await expectFocus('2 Name');
    expect(await cell(2, 'Name').textContent()).toBe('');
    await screenshot(page, 'grid-new-key', false);
    await press(page, 'n', '1', 'Enter');
    await expectNotice('Another row has this key.');
    await press(page, ...'OSL', 'Tab', '5', 'Enter');
    await expectValues('name', ['n0', 'n1', 'OSL']);
    await expectValues('size', [10, 20, 5]);
    await expectFocus('2 Name');
    const marks = ['Name', 'Size'].map((name) => header(name).locator('.grid-required').count());
    expect(await Promise.all(marks)).toEqual([1, 0]);
  });
});
