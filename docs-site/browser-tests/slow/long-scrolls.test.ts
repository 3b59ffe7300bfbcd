import { describeInBrowser, eventually } from '../harness/browser';
import { look, scrollToRow } from '../harness/long-list';

describeInBrowser('the virtual body, scrolled frame by frame', (open) => {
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
});
