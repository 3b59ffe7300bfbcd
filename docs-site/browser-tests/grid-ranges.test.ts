import { describeInBrowser, eventually, expectSoon, screenshot } from './harness/browser';
import { dragMouse, pointOf, press } from './harness/gestures';
import { openSheet } from './harness/grid';

const setClipboard = (page, text) =>
  page.evaluate((given) => navigator.clipboard.writeText(given), text);
const clipboard = async (page) =>
  (await page.evaluate(() => navigator.clipboard.readText())).replaceAll('\r\n', '\n');
const choose = (page, name) => page.getByRole('menuitem', { name, exact: true }).click();

describeInBrowser("the grid's ranges", (open) => {
  test('Shift, a drag, whole rows and columns, and all; with their count, sum and mean', async () => {
    const { page, cell, header, expectRange, expectFocus } = await openSheet(open);
    await cell(1, 'Name').click();
    await press(page, 'Shift+ArrowDown', 'Shift+ArrowRight', 'Shift+ArrowDown');
    await expectRange(1, 1, 3, 2);
    await expectFocus('1 Name');
    await eventually(async () =>
      expect(await page.locator('.grid-figures').textContent()).toBe('Count 6Sum 90Mean 30'),
    );
    expect(await page.locator('[aria-selected=true]').count()).toBe(6);
    await press(page, 'Shift+Space');
    await expectRange(1, 1, 3, 7);
    await press(page, 'Escape', 'Control+Space');
    await expectRange(0, 1, 5, 1);
    await press(page, 'Control+a');
    await expectRange(0, 1, 5, 7);

    await dragMouse(page, await pointOf(cell(4, 'Due')), await pointOf(cell(2, 'Size')));
    await page.mouse.up();
    await expectRange(2, 2, 4, 4);
    await cell(5, 'Note').click({ modifiers: ['Shift'] });
    await expectRange(4, 4, 5, 7);
    await page.getByRole('gridcell', { name: '3', exact: true }).click();
    await expectRange(2, 1, 2, 7);
    await header('Kind').click({ modifiers: ['Control'] });
    await expectRange(0, 3, 5, 3);
    expect(await header('Kind').getAttribute('aria-sort')).toBe('none');
  });

  test('a drag past the edge scrolls, down and sideways', async () => {
    const { page, cell } = await openSheet(open, 'rows=5000&width=600');
    await dragMouse(
      page,
      await pointOf(cell(1, 'Size')),
      await pointOf(page.locator('.grid-frame'), 1.1, 1.2),
    );
    await eventually(async () => {
      const { top, bottom, right } = await page.evaluate('range');
      expect([top, bottom > 60, right]).toEqual([1, true, 7]);
    });
    await page.mouse.up();
  });

  test('the fill handle continues a series and Ctrl+D repeats cells, each as one step of undo', async () => {
    const { page, cell, expectValues, expectRange } = await openSheet(open);
    await cell(0, 'Size').click();
    await press(page, '1', '5', 'Enter', 'ArrowUp', 'Shift+ArrowDown');
    await dragMouse(
      page,
      await pointOf(page.locator('.grid-fill-handle')),
      await pointOf(cell(4, 'Kind')),
    );
    await screenshot(page, 'grid-filling', false);
    await page.mouse.up();
    await expectValues('size', [15, 20, 25, 30, 35, 60]);
    await expectRange(0, 2, 4, 2);
    await press(page, 'Control+d');
    await expectValues('size', [15, 15, 15, 15, 15, 60]);
    await press(page, 'Control+z', 'Control+z');
    await expectValues('size', [15, 20, 30, 40, 50, 60]);
    await press(page, 'Control+y', 'Control+Shift+z');
    await expectValues('size', [15, 15, 15, 15, 15, 60]);
  });

  test('copy, cut and paste go through the real clipboard', async () => {
    const { page, cell, expectValues, expectRange } = await openSheet(open, 'rows=3');
    await cell(0, 'Size').click();
    await press(
      page,
      'Shift+ArrowDown',
      'Shift+ArrowRight',
      'Shift+ArrowRight',
      'Shift+ArrowRight',
      'Control+c',
    );
    await expectSoon(
      () => clipboard(page),
      '10\tash\t03/29/2025\tFALSE\n20\telm\t03/30/2025\tTRUE',
    );
    expect(await page.evaluate(async () => (await navigator.clipboard.read())[0].types)).toContain(
      'text/html',
    );

    await press(page, 'Control+x');
    await expectValues('size', [null, null, 30]);
    await press(page, 'Control+ArrowDown', 'Control+v');
    await expectValues('size', [null, null, 10, 20]);
    await expectValues('id', [0, 1, 2, 3]);
    await expectRange(2, 2, 3, 5);
    await press(page, 'Control+z');
    await expectValues('due', [null, null, '2025-03-31']);
  });

  test('a read-only grid copies too', async () => {
    const { page, cell } = await openSheet(open, 'readOnly=1');
    await cell(1, 'Name').click();
    await press(page, 'Control+c');
    await expectSoon(() => clipboard(page), 'n1');
  });

  test('refused cells are marked and listed with their reasons, and the rest is pasted', async () => {
    const { page, cell, expectValues, expectNotice } = await openSheet(open, 'meta=1');
    await setClipboard(page, '1,5\r\n7\r\n8\r\n-1\r\n9\r\n');
    await cell(0, 'Size').click();
    await press(page, 'Control+v');
    await expectValues('size', [10, 7, 30, 40, 50, 60]);
    for (const text of [
      '4 cells were not changed.',
      /Row 1, Size: .*separates thousands/,
      'Row 3, Size: This cell cannot be edited.',
    ])
      await expectNotice(text);
    expect(await cell(3, 'Size').getAttribute('title')).toBe('Too small.');
    await screenshot(page, 'grid-refused', false);
    await press(page, 'Escape');
    await eventually(async () =>
      expect(await page.locator('[data-problem], .grid-notice').count()).toBe(0),
    );
    expect([
      await cell(2, 'Size').getAttribute('title'),
      await cell(2, 'Size').getAttribute('class'),
    ]).toEqual(['Fixed', expect.stringContaining('own')]);
    expect(
      await cell(4, 'Name').evaluate((one) => [
        getComputedStyle(one).backgroundColor,
        one.parentElement.title,
        one.ariaReadOnly,
      ]),
    ).toEqual(['rgb(255, 250, 230)', 'Archived', 'true']);
  });

  test('find goes through the pages, and replace takes a pattern, a scope and one undo', async () => {
    const { page, cell, expectValues, expectTexts } = await openSheet(open, 'perPage=4');
    await cell(0, 'Name').click();
    await press(page, 'Shift+ArrowDown', 'Control+h');
    await page.keyboard.type('n(\\d');
    await page.getByLabel('Regular expression').check();
    await page.getByLabel('In the selection').check();
    await page.getByLabel('Replace with').fill('$1st');
    await page.getByRole('button', { name: 'Replace all' }).click();
    await page.getByText('not a valid regular expression').waitFor();
    await page.getByRole('textbox', { name: 'Find', exact: true }).fill('n(\\d)');
    await page.getByRole('button', { name: 'Replace all' }).click();
    await page.getByText('2 cells changed').waitFor();
    await screenshot(page, 'grid-find', false);

    await page.getByLabel('In the selection').uncheck();
    await page.getByRole('textbox', { name: 'Find', exact: true }).fill('n(5)');
    await press(page, 'Enter');
    await expectTexts('Name', ['n4', 'n5']);
    await page.getByRole('button', { name: 'Replace', exact: true }).click();
    await expectValues('name', ['0st', '1st', 'n2', 'n3', 'n4', '5st']);
    await press(page, 'Escape', 'Control+z', 'Control+z');
    await expectValues('name', ['n0', 'n1', 'n2', 'n3', 'n4', 'n5']);
  });

  test('the context menu inserts, removes, copies, pastes and filters, and has items of your own', async () => {
    const { page, cell, expectValues, expectFocus, expectTexts } = await openSheet(open, 'rows=3');
    const menu = async (row, label, name) => (
      await cell(row, label).click({ button: 'right' }),
      choose(page, name)
    );
    await menu(1, 'Name', 'Insert a row above');
    await expectFocus('1 Name');
    await menu(3, 'Size', 'Insert a row below');
    await expectValues('id', [0, 3, 1, 2, 4]);
    await menu(0, 'Name', 'Copy');
    await eventually(async () => expect(await clipboard(page)).toBe('n0'));
    await menu(1, 'Name', 'Paste');
    await expectValues('name', ['n0', 'n0', 'n1', 'n2', undefined]);

    await cell(2, 'Name').click();
    await press(page, 'Shift+ArrowDown');
    await menu(3, 'Name', 'Note their names');
    expect(await page.evaluate('noted')).toEqual(['n1', 'n2']);
    await menu(3, 'Name', 'Remove rows');
    await expectValues('id', [0, 3, 4]);
    await expectFocus('2 Name');
    await press(page, 'Control+z');
    await menu(2, 'Kind', 'Filter by this value');
    await expectTexts('Name', ['n1']);
    expect(
      await page.getByLabel('Filter Kind').evaluate((select) => select.selectedOptions[0].text),
    ).toBe('elm');
    await menu(0, 'Kind', 'Clear filters');
    await expectTexts('Name', ['n0', 'n0', 'n1']);
  });

  test('the menu works by keyboard, and gives the focus back', async () => {
    const { page, cell, expectValues, expectFocus } = await openSheet(open, 'rows=2');
    await cell(1, 'Size').click();
    await press(page, 'Shift+F10');
    await expectFocus('CutCtrl+X');
    await screenshot(page, 'grid-menu', false);
    await press(page, 'Home', 'ArrowUp');
    await expectFocus('Note their names');
    await press(page, 'Escape');
    await expectFocus('1 Size');
    await press(page, 'ContextMenu', 'c', 'c', 'Enter');
    await expectValues('size', [10, null]);
    await expectFocus('1 Size');
  });
});
