import { axeFindings, describeInBrowser, eventually, screenshot } from './harness/browser';
import { dragFinger, dragMouse, pointOf, press } from './harness/gestures';

const header = (page, name) => page.getByRole('columnheader', { name, exact: true });
const handle = (page, name) => page.getByRole('separator', { name: `Resize ${name}` });
const widthOf = async (page, name) => Math.round((await header(page, name).boundingBox()).width);
const expectWidth = (page, name, width) =>
  eventually(async () => expect(await widthOf(page, name)).toBe(width));
const shifted = ({ x, y }, by) => ({ x: x + by, y });

describeInBrowser('columns', (open) => {
  const openWide = (query, options?, version = 19) =>
    open(`${process.env[`APPS_${version}_URL`]}?${query}#wide`, options);

  test.each([
    ['', 18],
    ['virtual=1', 19],
    ['rtl=1', 19],
    ['rtl=1&virtual=1&hydrate', 19],
  ])(
    'scrolled to the far corner, the header and the pinned columns stay, in line with the body: %s',
    async (query, version) => {
      const page = await openWide(query, undefined, version);
      await page.evaluate(
        (sign) => document.querySelector('#box').scrollTo(sign * 9999, 500),
        query.includes('rtl') ? -1 : 1,
      );
      await eventually(async () => {
        const { view, head, heads, cells } = await page.evaluate(() => {
          const box = document.querySelector('#box');
          const left = box.getBoundingClientRect().left + box.clientLeft;
          const edges = (section) =>
            [0, 1, 2, 3, 4, 5, 6, 7].flatMap((leaf) => {
              const rectangle = box
                .querySelector(`${section} [data-column-index="${leaf}"]`)
                .getBoundingClientRect();
              return [rectangle.left, rectangle.right].map(Math.round);
            });
          const head =
            box.querySelector('thead').getBoundingClientRect().top -
            box.getBoundingClientRect().top;
          return {
            view: [left, left + box.clientWidth],
            head,
            heads: edges('thead'),
            cells: edges('tbody'),
          };
        });
        expect(heads).toEqual(cells);
        expect(head).toBe(0);
        expect(query.includes('rtl') ? [cells[14], cells[1]] : [cells[0], cells[15]]).toEqual(view);
        expect(Math.abs(cells[12] - cells[14])).toBe(150);
      });
      // The header covers the rows, and a pinned cell those that scroll under it.
      const { x, y } = await pointOf(header(page, 'A'));
      expect(
        await page.evaluate(
          ([left, top]) => document.elementFromPoint(left, top).closest('th, td').textContent,
          [x, y],
        ),
      ).toBe('A');
      await screenshot(page, `wide-${query.replace(/\W/g, '')}`);
    },
  );

  test.each(['', 'rtl=1&virtual=1'])(
    'a drag resizes with no row redrawn and no sort, and is stored: %s',
    async (query) => {
      const page = await openWide(`box=1300&${query}`);
      const sign = query ? -1 : 1;
      const from = await pointOf(handle(page, 'D'));
      await page.mouse.move(from.x, from.y);
      const drawn = await page.evaluate('drawn');
      await dragMouse(page, from, shifted(from, 60 * sign));
      expect([
        await widthOf(page, 'D'),
        await widthOf(page, 'Middle'),
        await page.evaluate('drawn'),
      ]).toEqual([210, 510, drawn]);
      await page.mouse.up();
      expect(await header(page, 'D').getAttribute('aria-sort')).toBe('none');

      const pinned = await pointOf(handle(page, 'H'));
      await dragMouse(page, pinned, shifted(pinned, -20 * sign));
      await page.mouse.up();
      await page.reload();
      await expectWidth(page, 'D', 210);
      await expectWidth(page, 'H', 170);
    },
  );

  test('a drag stops at the limits, Escape cancels it, and a finger can do it', async () => {
    const page = await openWide('box=1300', { hasTouch: true });
    const from = await pointOf(handle(page, 'B'));
    await dragMouse(page, from, shifted(from, 300));
    expect(await widthOf(page, 'B')).toBe(220);
    await press(page, 'Escape');
    await page.mouse.up();
    await expectWidth(page, 'B', 150);
    await dragFinger(page, from, shifted(from, -120));
    await expectWidth(page, 'B', 100);
  });

  test('keys resize, and Enter or a double click fits the contents', async () => {
    const page = await openWide('box=1300');
    await handle(page, 'B').focus();
    await press(page, 'ArrowRight', 'ArrowRight', 'Shift+ArrowLeft');
    await expectWidth(page, 'B', 120);
    await press(page, 'End');
    expect(await handle(page, 'B').getAttribute('aria-valuenow')).toBe('220');
    await press(page, 'Enter');
    await expectWidth(page, 'B', 100);

    await handle(page, 'C').dblclick();
    const spare = await page.getByText('a good deal longer').evaluate((cell) => {
      const range = document.createRange();
      range.selectNodeContents(cell);
      return cell.clientWidth - range.getBoundingClientRect().width;
    });
    expect(spare).toBeGreaterThanOrEqual(0);
    expect(spare).toBeLessThan(6);
    expect(await page.locator('[aria-sort$=ing]').count()).toBe(0);
  });

  test('columns with no width share the box, stay pinned edge to edge, and hold still behind a drag', async () => {
    const page = await openWide('flexible=1&box=815');
    const share = await widthOf(page, 'A');
    expect(share).toBeGreaterThan(190);
    const from = await pointOf(handle(page, 'C'));
    await dragMouse(page, from, shifted(from, 400));
    await page.mouse.up();
    await expectWidth(page, 'C', share + 400);
    await page.evaluate(() => document.querySelector('#box').scrollTo(9999, 0));
    const a = await header(page, 'A').boundingBox();
    const b = await header(page, 'B').boundingBox();
    expect([a.width, b.x - a.x, await widthOf(page, 'D')]).toEqual([share, share, 100]);
  });

  test.each(['', 'rtl=1'])(
    'Tab never leaves the focus under a pinned column: %s',
    async (query) => {
      const page = await openWide(`box=600&${query}`);
      await header(page, 'A').focus();
      for (let stop = 0; stop < 22; stop++) {
        await press(page, 'Tab');
        const isSeen = await page.evaluate(() => {
          const { x, y, width, height } = document.activeElement.getBoundingClientRect();
          return document.activeElement.contains(
            document.elementFromPoint(x + width / 2, y + height / 2),
          );
        });
        expect([stop, isSeen]).toEqual([stop, true]);
      }
    },
  );

  test('hiding a nested column narrows its group, and axe finds nothing', async () => {
    const page = await openWide('box=1300');
    await page.getByRole('checkbox', { name: 'D', exact: true }).uncheck();
    await expectWidth(page, 'Middle', 300);
    expect(await page.locator('tbody tr').first().locator('td').allTextContents()).toEqual([
      'a0',
      'b0',
      'c0',
      'e0',
      'f0',
      'g0',
      'h0',
    ]);
    expect(await axeFindings(page)).toEqual([]);
  });
});
