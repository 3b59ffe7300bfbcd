import { axeFindings, describeInBrowser, expectSoon, screenshot } from './harness/browser';
import { openDataSet } from './harness/data-set';
import { dragFinger, pointOf, press } from './harness/gestures';

const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true };
const boxOf = (page, selector) => page.locator(selector).boundingBox();

/** How many whole rows show between the header and the footer. */
const rowsInView = (page) =>
  page.evaluate(() => {
    const top = document.querySelector('thead').getBoundingClientRect().bottom;
    return Math.floor((document.querySelector('tfoot').getBoundingClientRect().top - top) / 34);
  });

describeInBrowser('the grid in other pages', (open) => {
  test.each([
    ['percent', 850],
    ['flex', 850],
    ['short', 300],
    ['maxHeight', 820],
    ['variable', 400],
  ])('in the layout %p it is %i px tall, and its rows take all of that', async (layout, height) => {
    const { page } = await openDataSet(open, { layout });
    const boxes = () =>
      Promise.all(
        ['.rowpipe-grid', '.grid-frame', '.grid-status'].map((part) => boxOf(page, part)),
      );
    const [grid, frame, status] = await boxes();
    expect(grid.height).toBeCloseTo(height, 0);
    expect(frame.y + frame.height).toBeCloseTo(status.y, 0);
    expect(status.y + status.height + 1).toBeCloseTo(grid.y + height, 0);
    expect(await page.locator('[data-virtual-index]').count()).toBeLessThan(45);
  });

  test('with no height it ends within the window, and shrinks with its rows', async () => {
    const { page, expectStatus } = await openDataSet(open);
    expect((await boxOf(page, '.rowpipe-grid')).height).toBeLessThanOrEqual(720);
    await page.getByRole('searchbox').fill('shawshank');
    await expectStatus('1 of 3,201 rows');
    expect((await boxOf(page, '.rowpipe-grid')).height).toBeLessThan(260);
  });

  test('as a flex item it does not widen the page', async () => {
    const { page } = await openDataSet(
      open,
      { layout: 'sidebar' },
      { viewport: { width: 800, height: 700 } },
    );
    expect(
      await page.evaluate(
        () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
      ),
    ).toBe(0);
  });

  test.each(['bootstrap', 'tailwind'])(
    'under %s, its menus, filters and dialog look as they do alone',
    async (css) => {
      async function looks(query) {
        const { page, cell, choose } = await openDataSet(open, { ...query, edit: 1 });
        const sizeOf = async (selector) => {
          const { width, height } = await boxOf(page, selector);
          return [width, height].map(Math.round);
        };
        const row = (await sizeOf('[data-virtual-index="0"]'))[1];
        await cell(0, 2).click({ button: 'right' });
        const shortcut = await page
          .locator('kbd')
          .first()
          .evaluate((kbd) => {
            const { color, backgroundColor } = getComputedStyle(kbd);
            return [color, backgroundColor];
          });
        const menu = await sizeOf('.grid-menu');
        await press(page, 'Escape');
        await choose('Major Genre', 'Filter…');
        await page.locator('.filter-list li').first().waitFor();
        const filter = await sizeOf('.grid-popup');
        const findings = await axeFindings(page);
        await press(page, 'Escape');
        await page.getByRole('button', { name: 'Columns' }).click();
        const { x, y, width, height } = await boxOf(page, '.grid-dialog');
        await screenshot(page, `grid-in-${query.css ?? 'no-framework'}`, false);
        return {
          row,
          shortcut,
          menu,
          filter,
          findings,
          dialog: [x + width / 2, y + height / 2, height].map(Math.round),
        };
      }
      expect(await looks({ css })).toEqual({ ...(await looks({})), findings: [] });
    },
  );

  test('in a dialog, only an Escape that the grid has no use for closes it', async () => {
    const { page, cell, choose } = await openDataSet(open, {
      data: 'penguins',
      dialog: 1,
      edit: 1,
    });
    const isOpen = () =>
      page.evaluate(() => document.querySelector('dialog').open && !window.closings);
    await screenshot(page, 'grid-in-dialog', false);
    expect((await boxOf(page, '.rowpipe-grid')).width).toBeGreaterThan(900);
    await choose('Species', 'Filter…');
    await press(page, 'Escape');
    await page.getByRole('button', { name: 'Columns' }).click();
    await press(page, 'Escape');
    await cell(0, 3).click();
    await press(page, 'Enter', 'Escape', 'Escape', 'Tab');
    expect([await page.evaluate(() => document.activeElement.textContent), await isOpen()]).toEqual(
      ['After', true],
    );
    await cell(1, 3).click();
    await press(page, 'Escape', 'Escape');
    await expectSoon(isOpen, false);
  });

  test('at 200% zoom of a laptop, several rows show', async () => {
    const { page } = await openDataSet(
      open,
      { edit: 1 },
      { viewport: { width: 640, height: 330 }, deviceScaleFactor: 2 },
    );
    await screenshot(page, 'grid-zoomed');
    expect((await boxOf(page, '.grid-toolbar')).height).toBeLessThan(55);
    expect(await rowsInView(page)).toBeGreaterThanOrEqual(4);
  });

  test('on a phone the toolbar is one line, with its tools in a menu', async () => {
    const { page } = await openDataSet(open, { edit: 1 }, PHONE);
    expect((await boxOf(page, '.grid-toolbar')).height).toBeLessThan(55);
    await page.getByRole('button', { name: 'More tools' }).tap();
    await screenshot(page, 'grid-phone', false);
    expect(await axeFindings(page)).toEqual([]);
    await page.getByRole('menuitem', { name: 'Find and replace' }).tap();
    await expectSoon(() => page.evaluate(() => document.activeElement.placeholder), 'Find');
  });

  test('a finger scrolls without moving the cursor, and taps edit a number with a keypad', async () => {
    const { page, frame, cell } = await openDataSet(open, { data: 'penguins', edit: 1 }, PHONE);
    await cell(1, 5).tap();
    await cell(1, 5).tap();
    expect(await page.locator('[data-editing] input').getAttribute('inputmode')).toBe('decimal');
    await press(page, 'Escape');

    const from = await pointOf(cell(8, 5));
    await dragFinger(page, from, { ...from, y: from.y - 120 });
    await expectSoon(() => frame.evaluate(({ scrollTop }) => scrollTop > 40), true);
    expect(await page.locator('[data-cursor]').textContent()).toBe('39.5');
  });

  test.each([1, 400])(
    'on a phone a pinned column leaves room for the others: pinned=%i',
    async (pinned) => {
      const { page, scrollTo, frame } = await openDataSet(open, { pinned }, PHONE);
      await scrollTo({ left: 5000 });
      const { x, y } = await pointOf(frame, 0.7, 0.04);
      expect(
        await page.evaluate(
          (at) => document.elementFromPoint(at.x, at.y).closest('th').textContent,
          { x, y },
        ),
      ).toBe('Distributor');
    },
  );
});
