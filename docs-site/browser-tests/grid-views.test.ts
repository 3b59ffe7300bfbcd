import { readFileSync } from 'node:fs';
import { axeFindings, describeInBrowser, eventually, screenshot } from './harness/browser';
import { dragMouse, pointOf, press } from './harness/gestures';
import { openSheet } from './harness/grid';

async function download(page) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Export CSV' }).click(),
  ]);
  return [
    file.suggestedFilename(),
    ...readFileSync(await file.path(), 'utf8')
      .trim()
      .split('\r\n'),
  ];
}

describeInBrowser("the grid's views", (open) => {
  test('search, filters of each kind, multi-sort and pages; the export has all that matches', async () => {
    const { page, header, expectTexts } = await openSheet(open, 'readOnly=1&rows=30&perPage=2');
    await page.getByRole('searchbox').fill('N1');
    await page.getByLabel('Filter Due').fill('3/30/2025..3/31/2025');
    await page.getByLabel('Filter Done').selectOption('Yes');
    await header('Kind').click();
    await header('Size').click({ modifiers: ['Shift'] });
    await header('Size').click({ modifiers: ['Shift'] });
    await expectTexts('Name', ['n19', 'n13']);
    expect(await page.locator('.sort-order').allTextContents()).toEqual(['2', '1']);
    await page.getByRole('button', { name: 'Next page' }).click();
    await expectTexts('Name', ['n1', 'n17']);
    expect(await page.locator('tfoot td').nth(1).textContent()).toBe('660');

    const [name, ...lines] = await download(page);
    expect([name, lines.length, ...lines.slice(0, 2)]).toEqual([
      'Trees.csv',
      6,
      'Name,Size,Kind,Due,Done,Stars,Note',
      'n19,200,elm,2025-03-30,TRUE,1,',
    ]);
    await page.getByLabel('Filter Stars').check();
    await page.getByText('Nothing matches').waitFor();
  });

  test('the export asks a source for the rows that are not loaded', async () => {
    const { page } = await openSheet(open, 'source=1&rows=1200');
    expect((await download(page)).length).toBe(1202);
  });

  test('groups have totals, open by keyboard, and follow an edit', async () => {
    const { page, cell, expectTexts } = await openSheet(open, 'selectable=1');
    await page.getByLabel('Group by').selectOption('Group by: Kind');
    await expectTexts('Size', ['50', '70', '90']);
    await cell(1, 'Name').click({ position: { x: 110, y: 10 } });
    await press(page, 'Enter', 'ArrowDown', 'ArrowRight', '1', 'Enter');
    await expectTexts('Size', ['50', '51', '1', '50', '90']);
    await press(page, 'Home', 'ArrowLeft', 'ArrowLeft', 'Space');
    await page.getByText('1 selected').waitFor();
    await screenshot(page, 'grid-groups', false);
    expect(await axeFindings(page)).toEqual([]);
  });

  test('a tree opens on Space, and a removed row takes its branch; details open under their row', async () => {
    const { page, cell, expectTexts, expectValues, expectFocus } = await openSheet(
      open,
      'tree=1&details=1',
    );
    await cell(1, 'Size').click();
    await press(page, 'Home', 'Space');
    await expectTexts('Name', ['n0', 'n3', 'n4', 'n5']);
    await press(page, 'ArrowLeft', 'Enter');
    await page.getByText('More on n3').waitFor();
    await screenshot(page, 'grid-tree', false);
    expect(await axeFindings(page)).toEqual([]);
    await press(page, 'Tab');
    await expectFocus('1 Name');
    await press(page, 'Escape', 'Tab');
    expect(await page.evaluate(() => document.activeElement.textContent)).toBe('More on n3');
    await cell(1, 'Size').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Remove rows' }).click();
    await expectValues('id', [0, 1, 2]);
  });

  test('the dialog orders and hides columns, and they and their widths outlast a reload', async () => {
    const { page, header } = await openSheet(open, 'store=1');
    const from = await pointOf(page.getByRole('separator', { name: 'Resize Size' }));
    await dragMouse(page, from, { ...from, x: from.x + 40 });
    await page.mouse.up();
    await page.getByRole('button', { name: 'Columns' }).click();
    const dialog = page.getByRole('dialog', { name: 'Columns' });
    await dialog.getByLabel('Stars', { exact: true }).uncheck();
    await dragMouse(
      page,
      await pointOf(dialog.getByLabel('Move Note')),
      await pointOf(dialog.getByLabel('Move Size'), 0.5, 0.1),
    );
    await page.mouse.up();
    await dialog.getByLabel('Move Kind').focus();
    await press(page, 'Space', 'ArrowDown', 'Space');
    await screenshot(page, 'grid-dialog', false);
    expect(await axeFindings(page)).toEqual([]);
    await press(page, 'Escape');
    await dialog.waitFor({ state: 'detached' });
    expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe('Columns');

    await page.reload();
    await eventually(async () =>
      expect(await page.locator('th').allTextContents()).toEqual([
        'Row',
        'Name',
        'Note',
        'Size',
        'Due',
        'Kind',
        'Done',
      ]),
    );
    expect((await header('Size').boundingBox()).width).toBe(170);
  });

  test('cells align, end in an ellipsis with a tooltip or wrap, and the grid has its caption', async () => {
    const { page, cell, header } = await openSheet(open);
    const style = (locator, name) =>
      locator.evaluate((one, key) => getComputedStyle(one)[key], name);
    expect([
      await style(cell(0, 'Size'), 'textAlign'),
      await style(cell(0, 'Stars'), 'textAlign'),
    ]).toEqual(['end', 'center']);
    await cell(1, 'Note').hover();
    expect([
      await style(cell(1, 'Note'), 'textOverflow'),
      await cell(1, 'Note').getAttribute('title'),
    ]).toEqual(['ellipsis', expect.stringContaining('goes on')]);
    expect(await header('Name').getAttribute('title')).toBe('What it is called');
    await page.getByRole('grid', { name: 'Trees' }).waitFor();

    const wrapped = await openSheet(open, 'wrap=1');
    expect((await wrapped.cell(1, 'Note').boundingBox()).height).toBeGreaterThan(60);
  });
});
