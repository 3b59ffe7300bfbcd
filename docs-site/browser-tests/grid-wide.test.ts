import { axeFindings, describeInBrowser, expectSoon, screenshot } from './harness/browser';
import { openDataSet } from './harness/data-set';
import { dragMouse, pointOf, press } from './harness/gestures';

/** Runs in the page. For points across the frame, the texts that are on the screen from the top down. */
function seenAcross() {
  const frame = document.querySelector('.grid-frame');
  const { left } = frame.getBoundingClientRect();
  const lines = [
    ...frame.querySelectorAll('thead tr:not(.grid-filters), [data-virtual-index="0"]'),
  ];
  return Array.from({ length: Math.floor(frame.clientWidth / 50) }, (_, step) =>
    lines.map((line) => {
      const x = left + frame.clientLeft + 20 + 50 * step;
      const cell = document
        .elementFromPoint(x, line.getBoundingClientRect().top + 6)
        .closest('th, td');
      return `${cell.textContent}|${cell.getAttribute('aria-colindex')}`;
    }),
  );
}

const focused = (page) =>
  page.evaluate(() => {
    const cell = document.activeElement.closest('td, th');
    const { left, right, top } = cell.getBoundingClientRect();
    const isSeen = [left + 3, right - 12].every((x) =>
      cell.contains(document.elementFromPoint(x, top + 5)),
    );
    return `${cell.textContent}${isSeen ? '' : ' hidden'}`;
  });

describeInBrowser('a grid of a thousand columns', (open) => {
  test.each(['ltr', 'rtl'])('draws those in view under their own headers, %s', async (dir) => {
    const { page, scrollTo } = await openDataSet(open, { data: 'wide', dir });
    expect(await page.getByRole('grid').getAttribute('aria-colcount')).toBe('1000');
    for (const left of [0, 399, 30_333, 12_000, 1e6]) {
      await scrollTo({ left: dir === 'rtl' ? -left : left });
      expect(await page.locator('[data-virtual-index="0"] > td').count()).toBeLessThan(32);
      const seen = await page.evaluate(seenAcross);
      expect([seen[0][2], seen.at(-1)[2]].sort()).toEqual(['0:0|1', '0:999|1000']);
      for (const [group, header, cell] of seen) {
        const index = Number(/^0:(\d+)/.exec(cell)[1]);
        const name = index % 999 === 0 ? `c${index}` : `Group ${Math.floor((index - 1) / 10)}`;
        expect([group.split('|')[0], header, cell]).toEqual([
          name,
          `c${index}|${index + 1}`,
          `0:${index}|${index + 1}`,
        ]);
      }
    }
    await screenshot(page, `grid-wide-${dir}`, false);
    expect(await axeFindings(page)).toEqual([]);
  });

  test.each([18, 19])(
    'the cursor and an editor go anywhere, and outlast a scroll, on React %i',
    async (version) => {
      const { page, cell, scrollTo } = await openDataSet(
        open,
        { data: 'wide', edit: 1 },
        undefined,
        version,
      );
      await cell(1, 3).click();
      await press(page, 'End', 'ArrowLeft');
      await expectSoon(() => focused(page), '1:998');
      await press(page, ...Array(25).fill('ArrowLeft'));
      await expectSoon(() => focused(page), '1:973');

      await page.keyboard.type('ab');
      await scrollTo({ left: 5000 });
      await page.keyboard.type('c\n');
      await expectSoon(() => page.evaluate('window.rows[1].c973'), 'abc');
      await expectSoon(() => focused(page), '2:973');
    },
  );

  test('a range takes in the columns that are not drawn', async () => {
    const { page, cell, scrollTo } = await openDataSet(open, { data: 'wide' });
    await cell(0, 3).click();
    await scrollTo({ left: 40_000 });
    const far = page.locator('[data-virtual-index="1"] > [aria-colindex]').nth(10);
    const last = Number(await far.getAttribute('aria-colindex')) - 1;
    await far.click({ modifiers: ['Shift'] });
    await press(page, 'Control+c');
    const lines = (await page.evaluate(() => navigator.clipboard.readText())).trim().split(/\r?\n/);
    const wanted = (row) =>
      Array.from({ length: last - 1 }, (_, index) => `${row}:${index + 2}`).join('\t');
    expect(lines).toEqual([wanted(0), wanted(1)]);
    expect(await far.getAttribute('data-range')).toBe('in many bottom end');
  });

  test('a far column is resized, and pinned', async () => {
    const { page, scrollTo, choose } = await openDataSet(open, { data: 'wide' });
    await scrollTo({ left: 40_000 });
    const name = await page.locator('th.sort').nth(10).textContent();
    const header = page.getByRole('columnheader', { name, exact: true });
    const { x, width } = await header.boundingBox();
    const edge = await pointOf(header.getByRole('separator'));
    await dragMouse(page, edge, { ...edge, x: edge.x + 60 });
    await page.mouse.up();
    await expectSoon(async () => (await header.boundingBox()).width, width + 60);
    expect((await header.boundingBox()).x).toBe(x);

    await choose(name, 'Pin left');
    await expectSoon(() => header.getAttribute('aria-colindex'), '2');
    await expectSoon(() => focused(page), name);
  });
});
