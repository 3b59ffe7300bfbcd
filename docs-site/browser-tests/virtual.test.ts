import { axeFindings, describeInBrowser, eventually } from './harness/browser';

/** The rows that can be seen below the header, and any height that no row covers. */
const look = (page) =>
  page.evaluate(async () => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    const box = document.getElementById('box').getBoundingClientRect();
    const top = Math.max(0, document.querySelector('thead').getBoundingClientRect().bottom);
    const bottom = Math.min(box.bottom, innerHeight);
    const seen = [...document.querySelectorAll('tbody tr')]
      .map((row) => ({
        id: row.textContent ? Number(row.textContent) : null,
        ...row.getBoundingClientRect().toJSON(),
      }))
      .filter((row) => row.bottom > top + 2 && row.top < bottom - 2);
    return {
      first: seen[0].id,
      last: seen.at(-1).id,
      hasGap: seen.some(({ id }) => id === null),
      tops: Object.fromEntries(seen.map((row) => [row.id, Math.round(row.top - top)])),
      overhang: Math.round(seen.at(-1).bottom - bottom),
      drawn: document.querySelectorAll('tbody tr').length,
    };
  });

const scrollTo = (page, top) =>
  page.locator('#box').evaluate((box, to) => box.scrollTo(0, to), top);
const scrollBy = (page, by) => page.locator('#box').evaluate((box, dy) => box.scrollBy(0, dy), by);
const scrollToRow = (page, index, align?) =>
  page.evaluate(([at, how]) => window.body.scrollToRow(at, { align: how }), [index, align]);

describeInBrowser('the virtual body', (open) => {
  const openList = (query, react = '19') =>
    open(`${process.env[`APPS_${react}_URL`]}?${query}#long-list`);

  test.each(['18', '19'])(
    'on React %s, draws few rows under a sticky header, with true numbers',
    async (react) => {
      const page = await openList('rows=5000', react);
      await scrollTo(page, 64_000);
      const { first, hasGap, drawn } = await look(page);
      expect([Math.abs(first - 2000) <= 1, hasGap, drawn < 32]).toEqual([true, false, true]);

      const box = await page.locator('#box').boundingBox();
      const header = await page.locator('thead').boundingBox();
      expect(header.y).toBe(box.y);
      expect(await page.locator('table').getAttribute('aria-rowcount')).toBe('5001');
      expect(await page.locator('tr', { hasText: '2005' }).getAttribute('aria-rowindex')).toBe(
        '2007',
      );
      expect(await axeFindings(page)).toEqual([]);
    },
  );

  test('hydrates, and then scrolls', async () => {
    const page = await openList('rows=5000&hydrate=1');
    await page.locator('table[aria-rowcount]').waitFor();
    await scrollTo(page, 1e9);
    expect((await look(page)).last).toBe(4999);
  });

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

  test('scrolling up through rows of unknown height moves the view by just the distance scrolled', async () => {
    const page = await openList('rows=5000&varied=1');
    await scrollToRow(page, 3000, 'start');
    for (let step = 0; step < 12; step++) {
      const { first, tops } = await look(page);
      await scrollBy(page, -150);
      expect(Math.abs((await look(page)).tops[first] - tops[first] - 150)).toBeLessThanOrEqual(1);
    }
  });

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

  test('End reaches the last of rows that were never drawn', async () => {
    const page = await openList('rows=5000&varied=1');
    await page.locator('#box').press('End');
    await eventually(async () =>
      expect(await look(page)).toMatchObject({ last: 4999, overhang: 0 }),
    );
  });

  test('works inside a scaled box', async () => {
    const page = await openList('rows=5000&scale=0.8');
    await scrollTo(page, 12_000);
    expect((await look(page)).hasGap).toBe(false);
    await scrollToRow(page, 2000, 'start');
    expect(await look(page)).toMatchObject({ first: 2000, hasGap: false });
  });

  test('scrollToRow waits for a hidden table, and for rows that are set in the same tick', async () => {
    const page = await openList('rows=5000');
    const setHidden = (hidden) =>
      page.locator('#box').evaluate((box, value) => (box.hidden = value), hidden);
    await setHidden(true);
    await scrollToRow(page, 2000, 'start');
    await setHidden(false);
    await eventually(async () => expect((await look(page)).first).toBe(2000));
    await page.getByText('Grow and go').dispatchEvent('click');
    expect((await look(page)).last).toBe(8000);
  });

  test('loads more at the end, once, and keeps its place', async () => {
    const page = await openList('rows=100&more=1');
    await scrollTo(page, 1e9);
    await page.locator('table[aria-rowcount="201"]').waitFor();
    expect((await look(page)).last).toBe(99);
    expect(await page.locator('table').getAttribute('aria-rowcount')).toBe('201');
  });
});
