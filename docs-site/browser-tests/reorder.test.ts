import {
  columnTexts,
  describeInBrowser,
  eventually,
  expectColumn,
  screenshot,
} from './harness/browser';
import { announced, dragFinger, dragMouse, focusedName, pointOf, press } from './harness/gestures';

const grip = (page, name) => page.getByRole('button', { name: `Move ${name}`, exact: true });
const row = (page, name) => page.locator('tbody tr', { has: grip(page, name) });
const header = (page, name) => page.getByRole('columnheader', { name, exact: true });
const expectOrder = (page, letters) =>
  eventually(async () =>
    expect(
      (await page.locator('tbody tr').first().locator('td').allTextContents())
        .map(([letter]) => letter)
        .join(''),
    ).toBe(letters),
  );
const expectFocus = (page, name) =>
  eventually(async () => expect(await focusedName(page)).toBe(`Move ${name}`));

describeInBrowser('reordering', (open) => {
  const openWide = (query, options?, version = 19) =>
    open(`${process.env[`APPS_${version}_URL`]}?box=1300&${query}#wide`, options);

  test.each([18, 19])(
    'a row, by mouse, with no redrawing before the drop, on React %d',
    async (version) => {
      const page = await openWide('', undefined, version);
      const drawn = await page.evaluate('drawn');
      await dragMouse(
        page,
        await pointOf(grip(page, 'a0')),
        await pointOf(row(page, 'a3'), 0.3, 0.2),
      );
      expect([
        await row(page, 'a3').getAttribute('data-drop'),
        await page.evaluate('drawn'),
      ]).toEqual(['before', drawn]);
      await page.mouse.up();
      await expectColumn(page, 1, ['a1', 'a2', 'a0', 'a3']);
      expect(await announced(page)).toBe('Moved a0 before a3.');

      await dragMouse(page, await pointOf(grip(page, 'a1')), await pointOf(row(page, 'a5')));
      await press(page, 'Escape');
      await page.mouse.up();
      await expectColumn(page, 1, ['a1', 'a2', 'a0', 'a3']);
      expect(await page.locator('[data-drop], [data-dragging]').count()).toBe(0);
    },
  );

  test('a row and a column, by finger, which does not scroll', async () => {
    const page = await openWide('', { hasTouch: true });
    await dragFinger(
      page,
      await pointOf(grip(page, 'a6')),
      await pointOf(row(page, 'a1'), 0.05, 0.2),
    );
    await expectColumn(page, 1, ['a0', 'a6', 'a1']);
    expect(await page.locator('#box').evaluate(({ scrollTop }) => scrollTop)).toBe(0);
    await dragFinger(page, await pointOf(grip(page, 'G')), await pointOf(header(page, 'B'), 0.2));
    await expectOrder(page, 'agbcdefh');
  });

  test('a row, by keyboard, far past the rows that a virtual body had drawn', async () => {
    const page = await openWide('virtual=1');
    await grip(page, 'a1').focus();
    await press(page, 'Space');
    expect(await announced(page)).toContain('Picked up a1.');
    for (let step = 2; step <= 40; step++) {
      await grip(page, `a${step}`).waitFor();
      await press(page, 'ArrowDown');
    }
    await press(page, 'ArrowUp');
    expect(await announced(page)).toBe('a1, after a39.');
    await press(page, 'Enter');
    await eventually(async () =>
      expect((await columnTexts(page, 1)).join()).toContain('a38,a39,a1,a40'),
    );
    await expectFocus(page, 'a1');
  });

  test('a drag at the edge scrolls a virtual body', async () => {
    const page = await openWide('virtual=1');
    await dragMouse(
      page,
      await pointOf(grip(page, 'a0')),
      await pointOf(page.locator('#box'), 0.1, 1.1),
    );
    await eventually(async () =>
      expect(await page.locator('#box').evaluate(({ scrollTop }) => scrollTop)).toBeGreaterThan(
        2000,
      ),
    );
    await page.mouse.up();
    const [, target] = /Moved a0 \w+ a(\d+)\./.exec(await announced(page));
    expect(Number(target)).toBeGreaterThan(55);
    await page.locator('#box').evaluate((box) => box.scrollTo(0, 0));
    await expectColumn(page, 1, ['a1', 'a2']);
  });

  test.each(['', 'rtl=1'])(
    'columns move among their siblings, by mouse and keys, and do not sort: %s',
    async (query) => {
      const page = await openWide(query);
      const [forward, farSide] = query ? ['ArrowLeft', 0.2] : ['ArrowRight', 0.8];
      await dragMouse(
        page,
        await pointOf(grip(page, 'Middle')),
        await pointOf(header(page, 'F'), farSide),
      );
      await page.mouse.up();
      await expectOrder(page, 'abfcdegh');

      await grip(page, 'C').focus();
      await press(page, 'Space', forward, forward, forward, forward, 'Space');
      await expectOrder(page, 'abfdecgh');
      await expectFocus(page, 'C');
      await press(page, 'Space', query ? 'ArrowRight' : 'ArrowLeft', 'Tab');
      expect(await announced(page)).toBe('C was not moved.');
      expect(await page.locator('[aria-sort$=ing]').count()).toBe(0);
    },
  );

  test('a tree row moves with its branch, or into another, and only where it may', async () => {
    const page = await open(`${process.env.SITE_URL}#/reorder`);
    await dragMouse(
      page,
      await pointOf(grip(page, 'Portugal')),
      await pointOf(row(page, 'Madrid')),
    );
    expect(await page.locator('[data-drop]').count()).toBe(0);
    const top = await pointOf(row(page, 'Spain'), 0.3, 0.1);
    await page.mouse.move(top.x, top.y);
    await page.locator('[data-drop]').first().waitFor();
    // A picture of the whole page would resize it under the pointer.
    await screenshot(page, 'reorder-dragging', false);
    await page.mouse.up();
    await expectColumn(page, 1, ['Portugal', 'Lisbon', 'Porto', 'Amadora', 'Spain', 'Madrid']);

    await grip(page, 'Madrid').focus();
    await press(page, 'Space', 'ArrowUp', 'ArrowUp');
    expect(await announced(page)).toBe('Madrid, after Amadora.');
    await press(page, 'Space');
    await page.getByRole('button', { name: 'Children of Portugal' }).click();
    await expectColumn(page, 1, ['Portugal', 'Spain', 'Barcelona']);
  });
});
