import { describeInBrowser, eventually, screenshot } from './harness/browser';
import { press } from './harness/gestures';
import { enter, openSheet, settle } from './harness/grid';

const expectStatus = (cell, status) =>
  eventually(async () => expect(await cell.getAttribute('data-status')).toBe(status));

describeInBrowser("the grid's saving", (open) => {
  test.each([18, 19])(
    'edits show at once as pending, and a rejection rolls back just its own, on React %d',
    async (version) => {
      const { page, cell, expectValues, expectTexts, expectNotice } = await openSheet(
        open,
        'rows=2&save=1',
        undefined,
        version,
      );
      await enter(page, cell(0, 'Name'), 'lost');
      await enter(page, cell(0, 'Size'), '11');
      await expectValues('name', ['lost', 'n1']);
      await expectStatus(cell(0, 'Name'), 'pending');
      await page.getByText('Saving…').waitFor();

      const problems = [{ id: 0, property: 'name', message: 'That name is taken.' }];
      expect(await settle(page, 0, 'reject', { problems })).toEqual(['update', '0 lost 10']);
      await expectNotice('could not be saved, and was undone. No.');
      await expectTexts('Name', ['n0']);
      expect(await cell(0, 'Name').getAttribute('title')).toBe('That name is taken.');
      await screenshot(page, 'grid-rejected', false);

      expect(await settle(page, 1)).toEqual(['update', '0 n0 11']);
      await expectStatus(cell(0, 'Size'), null);
      await expectValues('name', ['n0', 'n1']);
      await expectValues('size', [11, 20]);

      // Undo and redo are saved too, and the refused edit is not among them.
      await press(page, 'Control+z', 'Control+z');
      expect(await settle(page, 2)).toEqual(['update', '0 n0 10']);
      await press(page, 'Control+y');
      expect(await settle(page, 3, 'reject')).toEqual(['update', '0 n0 11']);
      await expectValues('size', [10, 20]);
    },
  );

  test("a failed save's notice stays beside a later refusal's, until it is closed", async () => {
    const { page, cell, expectNotice } = await openSheet(open, 'rows=2&save=1');
    await enter(page, cell(0, 'Size'), '11');
    await settle(page, 0, 'reject');
    await expectNotice('could not be saved');
    await cell(0, 'Name').click();
    await press(page, 'Delete');
    const notices = page.locator('.grid-notice');
    await notices.nth(1).waitFor();
    expect(await notices.first().textContent()).toContain('could not be saved');
    await notices.first().getByRole('button').click();
    expect(await notices.allTextContents()).toEqual([expect.stringContaining('Name')]);
  });

  test("the server's values and warnings land on their cells, and pending cells outlast its rows", async () => {
    const { page, cell, expectValues, expectTexts } = await openSheet(open, 'rows=2&save=1');
    await enter(page, cell(0, 'Name'), 'oak');
    await settle(page, 0, 'resolve', {
      rows: [{ id: 0, name: 'Oak' }],
      problems: [{ id: 0, property: 'size', message: 'Check it.', severity: 'warning' }],
    });
    await expectValues('name', ['Oak', 'n1']);
    await expectStatus(cell(0, 'Name'), 'changed');
    expect(await cell(0, 'Size').getAttribute('data-problem')).toBe('warning');

    await enter(page, cell(1, 'Size'), '21');
    await page.evaluate(() => window.setRows(window.rows.map((row) => ({ ...row, size: 99 }))));
    await expectTexts('Size', ['99', '21']);
    await expectStatus(cell(0, 'Size'), 'changed');
    await settle(page, 1);
    await expectValues('size', [99, 21]);
  });

  test('a new row takes its real id, with the edits made meanwhile; removal and its undo are saved', async () => {
    const { page, expectValues, expectFocus } = await openSheet(open, 'rows=2&save=1');
    await page.getByRole('button', { name: 'Add a row' }).click();
    await expectFocus('2 Name');
    await page.keyboard.type('new');
    await press(page, 'Tab');
    expect(await settle(page, 0, 'resolve', [{ id: 77 }])).toEqual([
      'create',
      '-1 undefined undefined',
    ]);
    expect(await settle(page, 1)).toEqual(['update', '77 new undefined']);
    await expectFocus('2 Size');

    await press(page, 'Shift+F10');
    await page.getByRole('menuitem', { name: 'Remove rows' }).click();
    expect(await settle(page, 2)).toEqual(['delete', '77 new undefined']);
    await press(page, 'Control+z');
    expect(await settle(page, 3)).toEqual(['create', '77 new undefined']);
    await expectValues('id', [0, 1, 77]);
  });

  test('sorted descending, with a new row arriving mid-edit, only the edited record changes', async () => {
    const { page, cell, header, expectValues, expectTexts } = await openSheet(open, 'rows=3');
    await header('Size').click();
    await header('Size').click();
    await cell(0, 'Name').click();
    await page.keyboard.type('edi');
    await page.evaluate(() =>
      window.setRows([...window.rows, { id: 9, name: 'arrived', size: 500 }]),
    );
    await expectTexts('Size', ['500', '30']);
    await page.keyboard.type('ted');
    await press(page, 'Enter');
    await expectValues('name', ['n0', 'n1', 'edited', 'arrived']);
  });

  test('sorted 10, 20, 30, a change of 10 to 99 and a new row stay put until the sort is applied again', async () => {
    const { page, cell, header, expectTexts } = await openSheet(open, 'rows=3');
    await header('Size').click();
    await enter(page, cell(0, 'Size'), '99');
    await cell(1, 'Size').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Insert a row above' }).click();
    await page.keyboard.type('50');
    await press(page, 'Enter');
    await expectTexts('Size', ['99', '50', '20', '30']);
    await page.evaluate(() => window.setRows(window.rows.map((row) => ({ ...row }))));
    await expectTexts('Size', ['99', '50', '20', '30']);
    await page.getByRole('button', { name: 'Sort and filter again' }).click();
    await expectTexts('Size', ['20', '30', '50', '99']);
    await enter(page, cell(0, 'Size'), '100');
    await header('Size').click();
    await expectTexts('Size', ['100', '99', '50', '30']);
  });

  test.each([
    ['scroll', 249],
    ['more', 101],
  ])(
    "with paging: '%s', a source loads as it scrolls, shows loading, error and empty states, and takes edits",
    async (paging, reached) => {
      const { page, cell, expectTexts, expectNotice } = await openSheet(
        open,
        `source=1&save=1&rows=250&paging=${paging}`,
      );
      await enter(page, cell(1, 'Name'), 'kept');
      await press(page, 'Control+ArrowDown');
      await cell(reached, 'Name').getByText(`n${reached}`).waitFor();
      await press(page, 'Control+ArrowUp');
      await expectTexts('Name', ['n0', 'kept']);
      await settle(page, 0, 'reject');
      await expectTexts('Name', ['n0', 'n1']);

      await page.evaluate(
        () => void (window.gate = new Promise((resolve) => (window.openGate = resolve))),
      );
      await page.getByRole('searchbox').fill('nothing');
      await page.locator('[role=grid][aria-busy=true]').waitFor();
      await page.evaluate(() => ((window.isDown = true), window.openGate()));
      await expectNotice('The rows could not be loaded. It is down.');
      await page.evaluate(() => (window.isDown = false));
      await page.getByRole('button', { name: 'Try again' }).click();
      await page.getByText('Nothing matches').waitFor();
      await screenshot(page, 'grid-empty', false);
      await page.getByRole('button', { name: 'Clear filters' }).click();
      await expectTexts('Name', ['n0']);
    },
  );
});
