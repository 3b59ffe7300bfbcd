import { axeFindings, describeInBrowser, eventually } from './harness/browser';
import { look, scrollBy, scrollTo, scrollToRow } from './harness/long-list';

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

  test('scrolling up through rows of unknown height moves the view by just the distance scrolled', async () => {
    const page = await openList('rows=5000&varied=1');
    await scrollToRow(page, 3000, 'start');
    for (let step = 0; step < 12; step++) {
      const { first, tops } = await look(page);
      await scrollBy(page, -150);
      expect(Math.abs((await look(page)).tops[first] - tops[first] - 150)).toBeLessThanOrEqual(1);
    }
  });

  test('a scroll between a render and the next is not undone', async () => {
    const page = await openList('rows=5000&varied=1');
    await look(page);
    await page.locator('#box').evaluate((box) => {
      // The body hears of the first scroll and asks for a render. The second comes before that.
      box.scrollTo(0, 10_000);
      box.dispatchEvent(new Event('scroll'));
      box.scrollTo(0, 100_000);
    });
    expect((await look(page)).first).toBeGreaterThan(2000);
  });

  test.each([-1, 1])(
    'a focused row is not taken out of the page as it leaves the view (%d)',
    async (sign) => {
      const page = await openList('rows=5000');
      await scrollToRow(page, 1000, 'center');
      await page.getByLabel('Note 1000', { exact: true }).focus();
      await page.evaluate(() => {
        const row = document.activeElement.closest('tr');
        window.wasMoved = false;
        new MutationObserver((records) => {
          window.wasMoved ||= records.some(({ removedNodes }) => [...removedNodes].includes(row));
        }).observe(row.parentElement, { childList: true });
      });
      for (let step = 0; step < 5; step++) {
        await scrollBy(page, sign * 200);
        await look(page);
      }
      expect([1000 in (await look(page)).tops, await page.evaluate('wasMoved')]).toEqual([
        false,
        false,
      ]);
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
