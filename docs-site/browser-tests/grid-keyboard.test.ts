import { describeInBrowser, eventually } from './harness/browser';
import { press } from './harness/gestures';
import { openSheet } from './harness/grid';

describeInBrowser("the grid's keyboard", (open) => {
  test.each([18, 19])('moves through 5,000 rows and a narrow box, on React %d', async (version) => {
    const { page, cell, expectFocus } = await openSheet(
      open,
      `rows=5000&width=600${version === 19 ? '&hydrate' : ''}`,
      undefined,
      version,
    );
    await cell(0, 'Name').click();
    // The toolbar's height, and so the room for rows, depends on the machine's fonts.
    const rowsInView = await page.locator('.grid-frame').evaluate((frame) => {
      const bottom = frame.getBoundingClientRect().top + frame.clientHeight;
      const rows = [...frame.querySelectorAll('tr[data-virtual-index]')];
      return rows.filter((row) => row.getBoundingClientRect().bottom <= bottom).length;
    });
    const rowsPerPage = rowsInView - 1;
    expect(rowsPerPage).toBeGreaterThan(2);

    for (const [key, place] of [
      ['ArrowDown', '1 Name'],
      ['ArrowRight', '1 Size'],
      ['End', '1 Note'],
      ['ArrowRight', '1 Note'],
      ['Tab', '2 Name'],
      ['Tab', '2 Size'],
      ['Control+ArrowDown', '4999 Size'],
      ['Control+ArrowRight', '4999 Note'],
      ['Home', '4999 Name'],
      ['Shift+Tab', '4998 Note'],
      ['Control+Home', '0 Name'],
      ['PageDown', `${rowsPerPage} Name`],
      ['PageDown', `${2 * rowsPerPage} Name`],
      ['PageUp', `${rowsPerPage} Name`],
      ['Control+End', '4999 Note'],
      ['Control+ArrowUp', '0 Note'],
      ['ArrowUp', 'filter Note'],
      ['ArrowUp', 'header Note'],
      ['Control+ArrowLeft', 'header Name'],
    ]) {
      await press(page, key);
      await expectFocus(place);
    }
  });

  test('after a wheel to row 3,000, ArrowDown focuses row 5 and shows it', async () => {
    const { page, cell, expectFocus } = await openSheet(open, 'rows=5000');
    await cell(4, 'Size').click();
    await page.mouse.wheel(0, 3000 * 34);
    await cell(3000, 'Size').waitFor();
    await press(page, 'ArrowDown');
    await expectFocus('5 Size');
  });

  test('is one tab stop, with a way out, and remembers its cell even when that is scrolled away', async () => {
    const { page, cell, expectFocus } = await openSheet(open, 'rows=5000&selectable=1&details=1');
    await page.getByRole('button', { name: 'Export CSV' }).focus();
    await press(page, 'Tab', 'Tab');
    await expectFocus('After');
    await cell(2, 'Size').click();
    await press(page, 'Escape', 'Tab');
    await expectFocus('After');
    await page.locator('.grid-frame').evaluate((frame) => frame.scrollTo(0, 50_000));
    await cell(2, 'Size').waitFor({ state: 'detached' });
    await press(page, 'Shift+Tab');
    await expectFocus('2 Size');
    await press(page, 'Escape', 'Shift+Tab');
    expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe('Export CSV');
  });

  test('a read-only grid edits nothing, and Tab leaves it at once', async () => {
    const { page, cell, expectFocus, expectTexts } = await openSheet(open, 'readOnly=1');
    await cell(0, 'Name').dblclick();
    await press(page, 'Enter', 'F2', 'x', 'Delete', 'Tab');
    await expectFocus('After');
    await expectTexts('Name', ['n0']);
  });

  test('Enter, F2 and typing edit; Enter and Tab commit and move on; Escape cancels; Delete clears', async () => {
    const { page, cell, expectFocus, expectValues } = await openSheet(open, 'rows=3');
    await cell(0, 'Name').click();
    await page.keyboard.type('oak tree');
    await press(page, 'Tab');
    await expectFocus('0 Size');
    await press(page, 'Enter', 'End', '5', 'Enter');
    await expectFocus('1 Name');
    await press(page, 'ArrowRight', 'F2', '7', 'Escape');
    await expectFocus('1 Size');
    await press(
      page,
      'ArrowDown',
      'Delete',
      'ArrowRight',
      'a',
      'Tab',
      'Tab',
      'Enter',
      'ArrowUp',
      'Space',
    );
    await expectValues('name', ['oak tree', 'n1', 'n2']);
    await expectValues('size', [105, 20, null]);
    await expectValues('kind', ['ash', 'elm', 'ash']);
    await expectValues('done', [false, false, true]);
  });

  test('invalid text stays open through Enter and a click elsewhere, and valid text commits on one', async () => {
    const { page, cell, expectFocus, expectValues } = await openSheet(open, 'rows=3');
    await cell(0, 'Size').click();
    await page.keyboard.type('-1');
    await press(page, 'Enter');
    await cell(2, 'Due').click();
    await page.getByText('Too small.').waitFor();
    await press(page, 'Backspace', 'Backspace', '4');
    await cell(2, 'Due').click();
    await expectFocus('2 Due');
    await expectValues('size', [4, 20, 30]);
  });

  test('the first key of a Japanese IME goes to the IME, and its Enter does not commit', async () => {
    const { page, cell, expectFocus, expectValues } = await openSheet(open, 'rows=2');
    await cell(0, 'Name').click();
    const device = await page.context().newCDPSession(page);
    const imeKey = () =>
      device.send('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key: 'Process',
        windowsVirtualKeyCode: 229,
      });
    for (const text of ['k', 'か', 'かw', 'かわ']) {
      await imeKey();
      await device.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
      expect(
        await page.evaluate(() => [
          document.activeElement.value,
          getComputedStyle(document.activeElement).opacity,
        ]),
      ).toEqual([text, '1']);
    }
    await imeKey();
    await device.send('Input.insertText', { text: '川' });
    await expectValues('name', ['n0', 'n1']);
    await press(page, '!', 'Enter');
    await expectValues('name', ['川!', 'n1']);
    await expectFocus('1 Name');
  });

  test('a second click edits, or with editOn the first; an editor of your own is validated', async () => {
    const { page, cell, expectValues, expectNotice, expectFocus } = await openSheet(open, 'rows=2');
    await cell(0, 'Stars').click();
    expect(await page.locator('[data-editing]').count()).toBe(0);
    await cell(0, 'Stars').click();
    await page.getByRole('button', { name: '2', exact: true }).click();
    await expectFocus('0 Stars');
    await press(page, 'ArrowDown', 'Enter');
    await page.getByRole('button', { name: '3', exact: true }).click();
    await expectNotice('Row 2, Stars: Nothing is that good.');
    await expectValues('stars', [2, 1]);

    const other = await openSheet(open, 'rows=2&editOn=click');
    await other.cell(1, 'Kind').click();
    await other.page.getByRole('option', { name: 'oak' }).last().click();
    await other.cell(0, 'Done').getByRole('img').click();
    await other.expectValues('kind', ['ash', 'oak']);
    await other.expectValues('done', [true, true]);
  });

  test('a move of the cursor touches only the cells concerned, and an edit redraws only its row', async () => {
    const { page, cell, expectFocus } = await openSheet(open, 'rows=5000');
    await cell(2, 'Size').click();
    const drawn = await page.evaluate(() => {
      window.touched = new Set();
      new MutationObserver((records) =>
        records.forEach(({ target }) => window.touched.add(target.closest('td'))),
      ).observe(document.querySelector('tbody'), {
        subtree: true,
        attributes: true,
        childList: true,
      });
      return window.drawn;
    });
    await press(page, 'ArrowDown');
    await expectFocus('3 Size');
    expect(await page.evaluate(() => [window.touched.size, window.drawn])).toEqual([2, drawn]);
    await press(page, '1', 'Enter');
    // StrictMode draws twice.
    await eventually(async () => expect(await page.evaluate('drawn')).toBe(drawn + 2));
  });

  test('the header sorts and resizes, and the filters take typing, all without the mouse', async () => {
    const { page, header, expectFocus, expectTexts } = await openSheet(open);
    await page.getByRole('button', { name: 'Export CSV' }).focus();
    await press(
      page,
      'Tab',
      'ArrowRight',
      'ArrowRight',
      'ArrowRight',
      'Enter',
      'ArrowLeft',
      'Shift+Enter',
      'Shift+Enter',
    );
    await expectTexts('Name', ['n3', 'n0', 'n4', 'n1']);
    await press(page, 'Shift+ArrowRight');
    await eventually(async () => expect((await header('Size').boundingBox()).width).toBe(146));
    await press(page, 'ArrowDown');
    await page.keyboard.type('>20');
    await expectTexts('Name', ['n3', 'n4', 'n5', 'n2']);
    await press(page, 'Enter');
    await expectFocus('0 Size');
  });

  test('right to left, the arrows follow the screen, and the texts can be translated', async () => {
    const { page, cell, expectFocus, expectNotice } = await openSheet(
      open,
      'dir=rtl&width=600&locale=de-DE&rows=2000',
    );
    await cell(0, 'Name').click();
    await press(page, 'ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft');
    await expectFocus('0 Done');
    await press(page, 'End', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight');
    await expectFocus('0 Size');
    await press(page, 'Home', 'Delete');
    await expectNotice('Pflichtfeld.');
    await page.getByPlaceholder('Suchen').waitFor();
    await page.getByText('2.000 Zeilen').waitFor();
  });
});
