import { describeInBrowser } from './harness/browser';
import { press } from './harness/gestures';
import { enter, openSheet, settle } from './harness/grid';

const click = (page, name) => page.getByRole('button', { name, exact: true }).click();

async function addAndType(page, text) {
  await click(page, 'Add a row');
  await page.locator('td[data-cursor] .grid-catcher:focus[aria-label="Name: "]').waitFor();
  await page.keyboard.type(text);
}

async function removeRow(page, cell) {
  await cell.click({ button: 'right' });
  await page.getByRole('menuitem', { name: /^(Delete|Remove) .*row/ }).click();
}

describeInBrowser('the grid, while its rows move', (open) => {
  test('typing reaches no other record when its row goes', async () => {
    const { page, expectValues, expectNotice } = await openSheet(open, 'rows=2&save=1');
    await addAndType(page, 'hel');
    await settle(page, 0, 'reject');
    await expectNotice('your text was not entered');
    await page.keyboard.type('lo\n');
    await expectValues('name', ['n0', 'n1']);
    await page.keyboard.type('again\n');
    await expectValues('name', ['n0', 'again']);
    await expectNotice('could not be saved');
  });

  test('an editor keeps its text when its row gets a real id', async () => {
    const { page, expectValues } = await openSheet(open, 'rows=1&save=1');
    await addAndType(page, 'hello');
    await settle(page, 0, 'resolve', [{ id: 77 }]);
    await expectValues('id', [0, 77]);
    await page.keyboard.type(' world\n');
    await expectValues('name', ['n0', 'hello world']);
  });

  test('no key is lost while new rows push the editor out of view', async () => {
    const { page, cell } = await openSheet(open, 'rows=3');
    await cell(0, 'Name').click();
    await page.keyboard.type('a');
    await page.evaluate(() => {
      const addRows = (rows) => [
        ...Array.from({ length: 5 }, (_, n) => ({ id: rows.length + n })),
        ...rows,
      ];
      setInterval(() => window.setRows(addRows), 30);
    });
    await page.keyboard.type('bcdefghijklmnop', { delay: 100 });
    expect(await page.locator('[data-editing] input').inputValue()).toBe('abcdefghijklmnop');
  });

  test('Enter saves an edit in the instant after its row has moved', async () => {
    const { page, cell, expectValues } = await openSheet(open, 'rows=2');
    await cell(0, 'Name').click();
    await page.keyboard.type('mine');
    await page.evaluate(() => {
      const observer = new MutationObserver(() => {
        observer.disconnect();
        const enterKey = new KeyboardEvent('keydown', { key: 'Enter', bubbles: true });
        document.activeElement.dispatchEvent(enterKey);
      });
      observer.observe(document.querySelector('tbody'), { childList: true });
      window.setRows([{ id: 9, name: 'new' }, ...window.rows]);
    });
    await expectValues('name', ['new', 'mine', 'n1']);
  });

  test.each([
    ['a closed group', '', (page) => page.getByLabel('Group by').selectOption('0')],
    ['a search', '', (page) => page.getByRole('searchbox', { name: 'Search' }).fill('zzz')],
    ['another page', '&perPage=3', () => {}],
  ])('a new row is not hidden by %s', async (_, query, hide) => {
    const { page, expectValues } = await openSheet(open, `rows=3${query}`);
    await hide(page);
    await addAndType(page, 'Q\n');
    await expectValues('name', ['n0', 'n1', 'n2', 'Q']);
  });

  test('among rows that are still loading, a new one goes by the cursor', async () => {
    const { page, cell, expectTexts } = await openSheet(open, 'rows=500&source=1&save=1');
    await cell(1, 'Name').click();
    await addAndType(page, 'Q\n');
    await expectTexts('Name', ['n0', 'n1', 'Q', 'n2']);
  });

  test('a provisional id is never used twice', async () => {
    const { page } = await openSheet(open, 'rows=1&save=1');
    await addAndType(page, '');
    await press(page, 'Control+z');
    await addAndType(page, '');
    await settle(page, 0, 'resolve', [{ id: 100 }]);
    await settle(page, 1);
    expect((await settle(page, 2))[1]).toMatch(/^-2 /);
  });

  test('its own rows, handed back late, undo no saved edit', async () => {
    const { page, cell, expectTexts } = await openSheet(open, 'rows=3&save=1&late=1');
    await enter(page, cell(0, 'Name'), 'A');
    await page.keyboard.type('B\n');
    await settle(page, 0);
    await settle(page, 1);
    await page.getByText('Saved').waitFor();
    await page.evaluate('window.setRows(window.echoes[0])');
    await page.waitForFunction('window.rows === window.echoes[0]');
    await page.keyboard.type('C\n');
    await expectTexts('Name', ['A', 'B', 'C']);
  });

  test('a branch that is put back under new ids stays a branch', async () => {
    const { page, cell, expectValues } = await openSheet(open, 'rows=3&tree=1&save=1');
    await removeRow(page, cell(0, 'Size'));
    await settle(page, 0);
    await click(page, 'Undo');
    await page.waitForFunction('window.saves.length > 1');
    await page.evaluate(() => {
      const { rows, resolve } = window.saves[1];
      resolve(rows.map((row) => ({ ...row, id: row.id + 100 })));
    });
    await expectValues('parent', [undefined, 100, 100]);
    expect(await settle(page, 2)).toHaveLength(3);
  });

  test('a disabled row keeps its branch from being removed', async () => {
    const { page, cell, expectValues } = await openSheet(open, 'tree=1&meta=1');
    await cell(0, 'Size').click();
    await press(page, 'Control+a');
    await removeRow(page, cell(0, 'Size'));
    await expectValues('id', [3, 4, 5]);
  });

  test('a selection never takes in a row that was not selected', async () => {
    const { page, cell, expectValues, expectTexts } = await openSheet(open, 'rows=2');
    await cell(0, 'Size').click();
    await press(page, 'Shift+ArrowDown');
    await page.evaluate('window.setRows(window.rows.toSpliced(1, 0, { id: 9, size: 9 }))');
    await expectTexts('Size', ['10', '9', '20']);
    await press(page, 'Delete');
    await expectValues('size', [null, 9, null]);
  });

  test('find takes the focus again, and forgets a selection that has moved', async () => {
    const { page, cell, header, expectValues } = await openSheet(open, 'rows=2');
    await cell(0, 'Name').click();
    await press(page, 'Control+f');
    await page.getByLabel(/selection/).check();
    await cell(1, 'Name').click();
    await press(page, 'Control+f');
    await page.keyboard.type('n');
    await header('Size').click();
    await header('Size').click();
    await click(page, 'Replace all');
    await page.getByText('The rows have moved').waitFor();
    await expectValues('name', ['n0', 'n1']);
  });

  test('undo turns to the page of its change', async () => {
    const { page, cell, expectTexts } = await openSheet(open, 'perPage=3');
    await enter(page, cell(0, 'Name'), 'A');
    await page.getByRole('button', { name: /Next/ }).click();
    await expectTexts('Name', ['n3']);
    await click(page, 'Undo');
    await expectTexts('Name', ['n0']);
  });

  test('a header does not sort away text that was refused', async () => {
    const { page, cell, header } = await openSheet(open);
    await cell(0, 'Size').click();
    await page.keyboard.type('abc');
    await header('Name').click();
    expect(await page.locator('[data-editing] input:focus').inputValue()).toBe('abc');
    expect(await header('Name').getAttribute('aria-sort')).not.toBe('ascending');
  });

  test('Enter submits no form, and clearing the filters keeps the focus', async () => {
    const { page, expectFocus } = await openSheet(open);
    await page.getByRole('searchbox', { name: 'Search' }).press('Enter');
    await page.locator('.grid-filter').first().fill('zzz');
    await page.locator('.grid-placeholder').waitFor();
    await press(page, 'Enter');
    expect(await page.evaluate('window.isSubmitted')).toBeUndefined();
    await page.locator('.grid-placeholder button').press('Enter');
    await expectFocus('filter Name');
  });
});
