import { describeInBrowser, expectSoon, screenshot } from './harness/browser';
import { openDataSet } from './harness/data-set';
import { dragMouse, pointOf } from './harness/gestures';

const FIGURES = 'tbody .grid-figure, tfoot td';
const sum = (numbers) => numbers.reduce((a, b) => a + b);

describeInBrowser("the widths of the grid's columns", (open) => {
  test.each(['films', 'birds', 'zipCodes', 'penguins', 'quakes'])(
    'of the %s cut no header or number, and hold still while the rows scroll',
    async (data) => {
      const { page, frame, widths, cutTexts, scrollTo } = await openDataSet(open, { data });
      await screenshot(page, `grid-${data}`, false);
      const first = await widths();
      // Only the quakes have text, their URLs, that is longer than a column may be.
      expect((await cutTexts('.grid-label, tbody td')).filter((text) => text.length < 40)).toEqual(
        [],
      );

      const height = await frame.evaluate(({ scrollHeight }) => scrollHeight);
      for (let step = 1; step <= 12; step++) {
        await scrollTo({ top: (height * step) / 12 });
        expect([await cutTexts(FIGURES), await widths()]).toEqual([[], first]);
      }
    },
  );

  test('stay through a sort and a search, which bring the largest numbers up', async () => {
    const { page, widths, cutTexts, choose, expectStatus } = await openDataSet(open);
    const first = await widths();
    await choose('Production Budget', 'Sort descending');
    await page.getByText('$300,000,000').waitFor();
    expect(await cutTexts(FIGURES)).toEqual([]);
    await page.getByRole('searchbox').fill('spielberg');
    await expectStatus('23 of 3,201 rows');
    expect(await widths()).toEqual(first);
  });

  test('grow for a number that an edit or a source brings', async () => {
    const edited = await openDataSet(
      open,
      { data: 'penguins', edit: 1 },
      { viewport: { width: 700, height: 700 } },
    );
    await edited.cell(0, 8).click();
    await edited.page.keyboard.type('123456789012345\n');
    await edited.page.getByText('123,456,789,012,345').waitFor();
    expect(await edited.cutTexts(FIGURES)).toEqual([]);

    const { page, cutTexts } = await openDataSet(open, { source: 1 });
    await page.getByText('$140,542,660,013').waitFor();
    expect(await cutTexts(FIGURES)).toEqual([]);
  });

  test("make room for headers that the page's CSS has widened", async () => {
    const { page, cutTexts } = await openDataSet(open, {}, {});
    await page.addStyleTag({ content: 'th { text-transform: uppercase; letter-spacing: 2px }' });
    await page.setViewportSize({ width: 1300, height: 900 });
    await expectSoon(() => cutTexts('.grid-label'), []);
  });

  test('do not keep growing for content that sticks out at any width', async () => {
    const { page, widths, nextFrames, scrollTo } = await openDataSet(open, {}, {});
    const [, genre] = await widths();
    await page.addStyleTag({
      content:
        '.grid-label::after { content: ""; display: block; height: 1px; margin-right: -2px }',
    });
    await scrollTo({ top: 500 });
    await nextFrames();
    await scrollTo({ top: 1500 });
    expect((await widths())[1] - genre).toBeLessThan(10);
  });

  test('fill the frame at any size, and a dragged edge stays where it is let go', async () => {
    const { page, frame, header, widths } = await openDataSet(
      open,
      { data: 'penguins' },
      { viewport: { width: 1700, height: 800 } },
    );
    const spare = async () =>
      (await frame.evaluate(({ clientWidth }) => clientWidth)) - sum(await widths());
    expect(await spare()).toBe(0);
    await page.setViewportSize({ width: 1501, height: 800 });
    await expectSoon(spare, 0);

    const before = await widths();
    const edge = await pointOf(header('Island').getByRole('separator'));
    await dragMouse(page, edge, { ...edge, x: edge.x - 30 });
    await page.mouse.up();
    await expectSoon(widths, before.with(2, before[2] - 30).with(-1, before.at(-1) + 30));
  });

  test('a cut header keeps its arrow and its menu, and "Fit to content" shows it all again', async () => {
    const state = { sort: [{ property: 'Title', direction: 'asc' }], columnWidths: { Title: 80 } };
    const { header, cutTexts, choose } = await openDataSet(open, { state });
    // The menu's button gives way to the label, until the pointer comes.
    expect(await cutTexts('.grid-label')).toEqual([]);
    await header('Title').hover();
    expect(await cutTexts('.grid-label')).toEqual(['Title']);
    const roomForArrow = await header('Title').evaluate((th) => {
      const label = th.querySelector('.grid-label').getBoundingClientRect();
      const button = th.querySelector('button').getBoundingClientRect();
      const { width, marginInlineStart } = getComputedStyle(th, '::after');
      return button.left - label.right - parseFloat(width) - parseFloat(marginInlineStart);
    });
    expect(roomForArrow).toBeGreaterThanOrEqual(0);
    await choose('Title', 'Fit to content');
    await expectSoon(() => cutTexts('.grid-label, tbody [aria-colindex="1"]'), []);
  });

  test.each([{}, { pinned: 1 }])(
    "a group's name and count reach past a narrow first column: %j",
    async (query) => {
      const state = { groupBy: ['Distributor'], columnWidths: { Title: 70 } };
      const { page, cutTexts } = await openDataSet(open, { ...query, state });
      await screenshot(page, 'grid-narrow-groups', false);
      expect(await cutTexts('.group-name')).toEqual([]);
      const count = page
        .locator('.grid-group', { hasText: 'Sony Pictures Classics' })
        .locator('.group-count');
      await count.evaluate((element) => element.scrollIntoView({ block: 'center' }));
      const { x, y } = await pointOf(count);
      expect(x).toBeGreaterThan(150);
      expect(
        await page.evaluate((at) => document.elementFromPoint(at.x, at.y).textContent, { x, y }),
      ).toBe('76');
    },
  );

  test("a pinned group's name covers no total that scrolls to it", async () => {
    const state = { groupBy: ['Distributor'], columnWidths: { Title: 120 } };
    const { page, header, scrollTo } = await openDataSet(open, { pinned: 1, state });
    await scrollTo({ left: 600 });
    const { x, width } = await header('Title').boundingBox();
    const ends = await page
      .locator('.group-count')
      .evaluateAll((all) => all.map((count) => count.getBoundingClientRect().right));
    expect([width, Math.max(...ends) <= x + width]).toEqual([120, true]);
  });
});
