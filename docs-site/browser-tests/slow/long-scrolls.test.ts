import { describeInBrowser, eventually } from '../harness/browser';
import { look, scrollTo, scrollToRow } from '../harness/long-list';

describeInBrowser('the virtual body, over long distances', (open) => {
  const openList = (query) => open(`${process.env.APPS_19_URL}?${query}#long-list`);

  test('small steps from the compressed part arrive at the very first row', async () => {
    const page = await openList('rows=1500000');
    await scrollToRow(page, 3300, 'start');
    const firsts = await page.locator('#box').evaluate(async (box) => {
      const seen = [];
      while (box.scrollTop > 0 && seen.length < 200) {
        box.scrollBy(0, -768);
        await new Promise((resolve) => requestAnimationFrame(resolve));
        seen.push(
          Number(
            document.elementFromPoint(30, box.getBoundingClientRect().top + 200).closest('tr')
              .textContent,
          ),
        );
      }
      return seen;
    });
    expect(new Set(firsts.slice(1, -1).map((id, step) => firsts[step] - id))).toEqual(
      new Set([24]),
    );
    expect((await look(page)).first).toBe(0);
  });

  test.each(['rows=5000&varied=1', 'rows=1500000', 'rows=200000&varied=1'])(
    '%s: the scrollbar, End and Home reach both ends',
    async (query) => {
      const page = await openList(query);
      const last = parseInt(query.slice(5)) - 1;
      const { x, y, width, height } = await page.locator('#box').boundingBox();
      await page.mouse.move(x + width - 7, y + 24);
      await page.mouse.down();
      for (let step = 24; step < height + 12; step += 12) {
        await page.mouse.move(x + width - 7, y + step);
        expect((await look(page)).hasGap).toBe(false);
      }
      await page.mouse.up();
      await eventually(async () => expect((await look(page)).last).toBe(last));

      for (const [key, edge, id] of [
        ['Home', 'first', 0],
        ['End', 'last', last],
      ]) {
        await page.locator('#box').press(key);
        await eventually(async () =>
          expect(await look(page)).toMatchObject({ [edge]: id, hasGap: false }),
        );
      }
    },
  );

  test.each([
    'rows=1500000',
    'rows=1500000&varied=1',
    'rows=1500000&spaced=1',
    'rows=300&varied=1',
  ])('%s: the end shows the last row, and the start the first', async (query) => {
    const page = await openList(query);
    await scrollTo(page, 1e9);
    const end = await look(page);
    expect([end.last + 1, end.hasGap, Math.abs(end.overhang) <= 2]).toEqual([
      parseInt(query.slice(5)),
      false,
      true,
    ]);
    await scrollTo(page, 0);
    expect((await look(page)).first).toBe(0);
  });

  test('in a body taller than a browser allows, the scrollbar spans it and the wheel skips no rows', async () => {
    const page = await openList('rows=1500000');
    await scrollTo(page, 2_000_000);
    const { first } = await look(page);
    expect(Math.abs(first - 750_000)).toBeLessThan(100);
    await page.mouse.move(200, 250);
    await page.mouse.wheel(0, 320);
    await eventually(async () => expect((await look(page)).first).toBe(first + 10));
  });

  test.each(['rows=5000', 'rows=5000&varied=1', 'rows=1500000&varied=1', 'rows=5000&page=1'])(
    '%s: scrollToRow lands exactly',
    async (query) => {
      const page = await openList(query);
      const far = Math.floor(parseInt(query.slice(5)) * 0.7);
      await scrollToRow(page, far, 'start');
      expect(Math.abs((await look(page)).tops[far])).toBeLessThanOrEqual(1);

      await scrollToRow(page, far + 900);
      const below = await look(page);
      expect([below.last, Math.abs(below.overhang) <= 1, below.drawn < 50]).toEqual([
        far + 900,
        true,
        true,
      ]);
      await scrollToRow(page, far + 899);
      expect((await look(page)).tops).toEqual(below.tops);
    },
  );

  test.each(['rows=5000', 'rows=1500000'])(
    '%s: a focused row outlasts a scroll, and typing or Tab returns to it',
    async (query) => {
      const page = await openList(query);
      const focused = () =>
        page.evaluate(() => [document.activeElement.ariaLabel, document.activeElement.value]);
      await page.getByLabel('Note 4', { exact: true }).fill('dra');
      await scrollTo(page, 1e9);
      expect([(await look(page)).hasGap, await focused()]).toEqual([false, ['Note 4', 'dra']]);
      await page.keyboard.type('ft');
      expect([4 in (await look(page)).tops, await focused()]).toEqual([true, ['Note 4', 'draft']]);

      await scrollTo(page, 100_000);
      await look(page);
      await page.keyboard.press('Tab');
      expect([5 in (await look(page)).tops, await focused()]).toEqual([true, ['Note 5', '']]);
    },
  );

  test('shows the rows that are left when most go while it is scrolled far down', async () => {
    const page = await openList('rows=1500000');
    await scrollTo(page, 3_000_000);
    await look(page);
    await page.getByText('Keep 50').dispatchEvent('click');
    expect(await look(page)).toMatchObject({ last: 49, hasGap: false });
    await page.getByText('Keep all').dispatchEvent('click');
    expect((await look(page)).last).toBe(49);
  });
});
