import { describeInBrowser, expectSoon } from './harness/browser';
import { press } from './harness/gestures';
import { openSheet, settle } from './harness/grid';

/** Where the row with a name is on the screen. */
const topOf = (page, name) =>
  page
    .locator('tbody tr')
    .filter({ has: page.getByText(name, { exact: true }) })
    .evaluate((row) => Math.round(row.getBoundingClientRect().top));

const addOnTop = (page, count) =>
  page.evaluate((length) => {
    const rows = Array.from({ length }, (_, at) => ({
      id: `new${window.rows.length + at}`,
      size: 1,
    }));
    window.setRows([...window.rows, ...rows]);
    return new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve), 50));
  }, count);

describeInBrowser('the grid, while its owner updates the rows', (open) => {
  async function openSorted(count, index) {
    const sheet = await openSheet(open, `rows=${count}&changes=1`);
    const { page, header, cell } = sheet;
    await header('Size').click();
    await page.getByRole('progressbar').waitFor({ state: 'detached' });
    await page
      .locator('.grid-frame')
      .evaluate((frame, top) => frame.scrollTo(0, top), (index - 3) * 34);
    await cell(index, 'Size').waitFor();
    return sheet;
  }

  test.each([
    [200, 3],
    [200, 100],
    [100_000, 50_000],
  ])('among %d rows, a range at row %d stays selected and in its place', async (count, index) => {
    const { page, cell, expectRange } = await openSorted(count, index);
    await cell(index, 'Size').click();
    await press(page, 'Shift+ArrowDown');
    const top = await topOf(page, `n${index}`);
    for (const added of [1, 50]) await addOnTop(page, added);
    await expectRange(index + 51, 2, index + 52, 2);
    await expectSoon(() => topOf(page, `n${index}`), top);
    expect(await page.locator('[aria-selected=true]').count()).toBe(2);
  });

  test('with no selection, the rows in view stay, except at the top', async () => {
    const { page, expectTexts } = await openSorted(200, 100);
    const top = await topOf(page, 'n100');
    await addOnTop(page, 20);
    await page.getByText('220 rows').waitFor();
    expect(await topOf(page, 'n100')).toBe(top);
    await page.evaluate(() => window.setRows(window.rows.slice(60, 200)));
    await page.getByText('140 rows').waitFor();
    expect(await topOf(page, 'n100')).toBe(top);

    await page.locator('.grid-frame').evaluate((frame) => frame.scrollTo(0, 0));
    await expectTexts('Name', ['n60']);
    await addOnTop(page, 20);
    await expectTexts('Size', ['1']);
    expect(await page.locator('.grid-frame').evaluate((frame) => frame.scrollTop)).toBe(0);
  });

  test.each(['Enter', 'Escape'])(
    'an open editor holds still when its row is sorted away, and after %s the next row is its neighbor',
    async (key) => {
      const { page, cell, expectFocus } = await openSorted(100_000, 5);
      await cell(5, 'Name').click();
      await page.keyboard.type('mi');
      const editor = page.locator('[data-editing] input');
      const box = await editor.boundingBox();
      await page.evaluate(() =>
        window.setRows(window.rows.with(5, { ...window.rows[5], size: 9e5 })),
      );
      await cell(5, 'Size').getByText('900,000').waitFor();
      await page.keyboard.type('ne');
      expect([await editor.inputValue(), await editor.boundingBox()]).toEqual(['mine', box]);

      await press(page, key, ...(key === 'Escape' ? ['ArrowDown'] : []));
      await expectFocus(key === 'Enter' ? '6 Name' : '5 Name');
      expect(await page.locator('[data-cursor]').textContent()).toBe('n6');
      expect(await page.evaluate('rows[5].name')).toBe(key === 'Enter' ? 'mine' : 'n5');
    },
  );

  test.each([
    ['onChanges', 18, '&changes=1'],
    ['onChanges', 19, '&changes=1'],
    ['onRowsChange', 19, ''],
  ])(
    'with %s on React %d, no update of a quick feed is lost to an edit',
    async (_, version, query) => {
      const { page, cell, expectValues } = await openSheet(
        open,
        `rows=12${query}`,
        undefined,
        version,
      );
      await cell(0, 'Name').click();
      await page.evaluate(() => {
        const count = (rows) => rows.with(0, { ...rows[0], ticks: (rows[0].ticks ?? 0) + 1 });
        window.sent = 0;
        const tick = () => (window.sent++, window.setRows(count));
        // In a timer's task, just before the key: an update that React has not drawn yet.
        window.typeEnter = () => {
          tick();
          const enterKey = new KeyboardEvent('keydown', { key: 'Enter', bubbles: true });
          document.activeElement.dispatchEvent(enterKey);
        };
        window.feed = setInterval(tick, 10);
      });
      const names = [...'abcdefghijkl'];
      for (const name of names) {
        await page.keyboard.type(name);
        await page.evaluate('typeEnter()');
      }
      const sent = await page.evaluate('clearInterval(feed), sent');
      await expectValues('name', names);
      await expectSoon(() => page.evaluate('rows[0].ticks'), sent);
    },
  );
});

describeInBrowser('the grid, when rows are removed from a source with offsets', (open) => {
  async function openAndRemove(query, count, ...keys) {
    const sheet = await openSheet(open, `source=1&offsets=1&save=1&${query}`);
    const { page, cell } = sheet;
    await cell(0, 'Name').click();
    await press(page, ...keys, 'Shift+F10');
    await page.getByRole('menuitem', { name: 'Remove rows' }).click();
    await page.evaluate((removed) => void (window.stored = window.stored.slice(removed)), count);
    await settle(page, 0);
    return sheet;
  }

  test('no row is skipped between the windows', async () => {
    const { page, cell } = await openAndRemove('rows=401', 2, 'Shift+ArrowDown');
    await page.getByText('399 rows').waitFor();
    for (const index of [98, 398, 298, 198]) {
      await page.locator('.grid-frame').evaluate((frame, at) => {
        frame.scrollTop = (at - 4) * frame.querySelector('[data-virtual-index]').offsetHeight;
      }, index);
      for (const near of [index - 1, index])
        await cell(near, 'Name')
          .getByText(`n${near + 2}`)
          .waitFor();
    }
    await page.getByText('399 rows').waitFor();
  });

  test("with paging: 'more', no row is skipped further down", async () => {
    const { page, cell } = await openAndRemove('rows=201&paging=more', 2, 'Shift+ArrowDown');
    await page.getByText('199 rows').waitFor();
    for (const index of [98, 198]) {
      await press(page, 'Control+ArrowDown');
      await cell(index, 'Name')
        .getByText(`n${index + 2}`)
        .waitFor();
    }
    await page.getByText('199 rows').waitFor();
  });

  test("with paging: 'more', the next rows load when none is left", async () => {
    const { expectTexts } = await openAndRemove('rows=250&paging=more', 100, 'Control+a');
    await expectTexts('Name', ['n100']);
  });

  test('a page fills up again, and the removal can still be undone', async () => {
    const { page, expectTexts } = await openAndRemove('rows=9&perPage=3', 1);
    await expectTexts('Name', ['n1', 'n2', 'n3']);
    await page.getByRole('button', { name: 'Undo' }).click();
    await expectTexts('Name', ['n0', 'n1']);
  });
});
